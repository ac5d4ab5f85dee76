import { useEffect, useState } from "react";
import { listen } from "../../shared/listen.js";
import { useLatest } from "../../shared/useLatest.js";

/**
 * Holds a message back while a press lasts. A press elsewhere takes the focus, the blur brings an
 * error, and its line would push the pressed button from under the click. `onFocus` and `onBlur`
 * say when such a press can come.
 */
export function useFrozenDuringPress<Value>(value: Value) {
  const [focusedPage, setFocusedPage] = useState<Document>();
  const [press, setPress] = useState<{ page: Document; value: Value }>();
  const shown = press ? press.value : value;
  const latest = useLatest(shown);
  const page = focusedPage ?? press?.page;

  useEffect(() => {
    if (!page) return;
    const hold = () => setPress({ page, value: latest.current });
    const release = () => setPress(undefined);
    // A tap moves the focus only with the mouse events that follow it.
    const stops = [
      listen(page, ["pointerdown", "mousedown"], hold, true),
      listen(
        page,
        ["pointerup", "mouseup", "pointercancel", "contextmenu", "keydown"],
        release,
        true,
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }, [page, latest]);

  return {
    shown,
    onFocus: (event: { currentTarget: Element }) =>
      setFocusedPage(event.currentTarget.ownerDocument),
    onBlur: () => setFocusedPage(undefined),
  };
}
