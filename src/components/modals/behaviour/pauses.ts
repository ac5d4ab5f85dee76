import { focusedNear, isInField, listenEach, modalAt, stopAll } from "./dom.js";
import type { ModalStore } from "../store/store.js";
import type { ModalHandle } from "../store/types.js";

/** Pauses a modal's timer while it is hovered or focused, and all timers while the tab is hidden. */
export function watchPauses(root: HTMLElement, store: ModalStore): () => void {
  const page = root.ownerDocument;
  let release: (() => void) | undefined;
  let isPointing = false;

  /** Returns a function that pauses the modal which holds a target, and resumes the previous one. */
  function createPauser(cause: string) {
    let paused: ModalHandle | undefined;
    return (target?: EventTarget | null) => {
      const next = modalAt(store, target)?.handle;
      if (next === paused) return;
      paused?.resume(cause);
      next?.pause(cause);
      paused = next;
    };
  }
  const hover = createPauser("hover");
  const focus = createPauser("focus");

  // Removing the focused element fires no `focusout`.
  const removals = new MutationObserver(() => {
    if (!root.contains(focusedNear(root) ?? null)) blur();
  });

  function blur() {
    removals.disconnect();
    focus();
  }

  function onFocus({ target }: Event) {
    // A tap leaves the focus on the modal, which does not mean that anyone is still reading it.
    focus(isPointing && !isInField(target) ? null : target);
    isPointing = false;
    removals.observe(root, { childList: true, subtree: true });
  }

  function visibilitychange() {
    release?.();
    release = page.visibilityState === "hidden" ? store.hold() : undefined;
  }
  visibilitychange();

  return stopAll(
    listenEach(page, { visibilitychange, keydown: () => (isPointing = false) }),
    listenEach(
      root,
      {
        // A finger is over a modal only while it is down, so this also serves a long press.
        pointerover: (event) => hover(event.target),
        pointerout: (event) => hover(event.relatedTarget),
        mousedown: () => (isPointing = true),
        click: () => (isPointing = false),
        keydown: (event) => focus(event.target),
        focusin: onFocus,
        focusout: blur,
      },
      { capture: true },
    ),
    hover,
    blur,
    () => release?.(),
  );
}
