import { useMemo, useState } from "react";
import { FONT_SIZE, type ElementSize } from "./size.js";

/** Makes a ref that reports its element's room. */
function roomRef(onRoom: (room: ElementSize) => void) {
  let observer: ResizeObserver | undefined;
  return (element: Element | null) => {
    observer?.disconnect();
    // The element's own window, which may be an iframe's. jsdom has no observer.
    const view = element?.ownerDocument.defaultView;
    if (!element || !view?.ResizeObserver) return;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      const fontSize = parseFloat(view.getComputedStyle(element).fontSize) || FONT_SIZE;
      if (width > 0) onRoom({ width, height, fontSize });
    };
    observer = new view.ResizeObserver(measure);
    observer.observe(element);
    // Nothing tells of a new font size, but this shape is an em wide.
    const em = element.querySelector("[data-em]");
    if (em) observer.observe(em);
    measure();
  };
}

const isSame = (a: ElementSize | undefined, b: ElementSize) =>
  a?.width === b.width && a.height === b.height && a.fontSize === b.fontSize;

const unmeasured = () => {};

/** Measures the element that gets the ref, while `isNeeded`. The room is unknown until it mounts. */
export function useElementSize(isNeeded: boolean) {
  const [room, setRoom] = useState<ElementSize>();
  const ref = useMemo(
    () =>
      isNeeded
        ? roomRef((next) => setRoom((last) => (isSame(last, next) ? last : next)))
        : unmeasured,
    [isNeeded],
  );
  return [isNeeded ? room : undefined, ref] as const;
}
