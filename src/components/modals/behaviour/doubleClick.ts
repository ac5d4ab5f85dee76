import { listen } from "../../../shared/listen.js";
import type { ModalStore } from "../store/store.js";
import { modalAt, modalElementOnPath, windowOf } from "./dom.js";

/** The usual limits of a double click, in milliseconds and pixels. A finger is less exact. */
const INTERVAL = 500;
const MAX_DISTANCE = { mouse: 4, touch: 24 };

const STEPS = ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "dblclick"];

/** A pointer event has no click count, so a second click is recognised by its time and position. */
function follows(first: MouseEvent, press: PointerEvent) {
  const distance = Math.hypot(press.clientX - first.clientX, press.clientY - first.clientY);
  const reach = press.pointerType === "touch" ? MAX_DISTANCE.touch : MAX_DISTANCE.mouse;
  return press.timeStamp - first.timeStamp < INTERVAL && distance <= reach;
}

/**
 * When a click closes a modal, stops the second click of a double click from reaching what is
 * behind it.
 */
export function watchDoubleClicks(root: HTMLElement, store: ModalStore): () => void {
  let lastClick: { event: MouseEvent; element: HTMLElement } | undefined;
  let followsClosing = false;
  let isSecondClick = false;

  function onStep(event: PointerEvent) {
    // Synthetic clicks are all at one point, and a click from the keyboard has a count of 0.
    if (!event.isTrusted || (event.type === "click" && event.detail === 0)) return;
    const element = modalElementOnPath(event);
    if (event.type === "pointerdown") {
      const closing = lastClick && !modalAt(store, lastClick.element) ? lastClick.event : undefined;
      followsClosing = closing !== undefined;
      // On another modal only the browser's click count decides, because a second confirm may open
      // at once.
      isSecondClick = closing !== undefined && !element && follows(closing, event);
      lastClick = undefined;
    }
    if (isSecondClick || (followsClosing && event.detail === 2)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === "click" && element && modalAt(store, element)) {
      lastClick = { event, element };
    }
  }

  return listen(windowOf(root), STEPS, onStep, true);
}
