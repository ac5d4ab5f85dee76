// Some libraries listen on the document in the capture phase, so they handle an event before it
// reaches a modal. Stopping it at the modal is too late for them.

import { listen } from "../../../shared/listen.js";
import { OUTSIDE_INTERACTION_EVENTS } from "../../../shared/otherLibraries.js";
import type { ModalStore } from "../store/store.js";
import { modalAt, modalElementAt, modalElementOnPath, stopAll, windowOf } from "./dom.js";
import { isOverOtherLayer } from "./layers.js";

/** Makes one of an event's methods do nothing until the event reaches `element`. */
function disableUntil(element: Element, event: Event, method: keyof Event) {
  Object.defineProperty(event, method, { value() {}, configurable: true });
  const restore = () => Reflect.deleteProperty(event, method);
  element.addEventListener(event.type, restore, { capture: true, once: true });
}

/** Keeps another library's dialog from closing, or from trapping the focus, when a modal is used. */
export function watchOtherDialogs(root: HTMLElement, store: ModalStore): () => void {
  function cancelOutsideInteraction(event: CustomEvent<{ target?: EventTarget } | null>) {
    if (modalElementAt(event.detail?.target)) event.preventDefault();
  }

  function bypassFocusTrap(event: KeyboardEvent) {
    if (event.type === "keydown" && event.key !== "Tab") return;
    const element = modalElementOnPath(event);
    if (!element || !modalAt(store, element)?.blocking || !isOverOtherLayer(root)) return;
    // A trap cancels Tab to move the focus itself, and hides `focusin` from the rest of the page.
    disableUntil(
      element,
      event,
      event.type === "keydown" ? "preventDefault" : "stopImmediatePropagation",
    );
  }

  return stopAll(
    listen(windowOf(root), OUTSIDE_INTERACTION_EVENTS, cancelOutsideInteraction, true),
    listen(windowOf(root), ["keydown", "focusin"], bypassFocusTrap, true),
  );
}
