// The host renders into portal containers, which can be moved about the page.

import { focusedNear } from "../behaviour/dom.js";

/** Keeps a portal container in the right parent as the page changes. */
export interface PlacementController {
  /** Call this when a modal has been added or removed. */
  refresh: () => void;
  stop: () => void;
}

/** The attributes that libraries change when a dialog opens or closes. */
export const DIALOG_ATTRIBUTES = ["open", "hidden", "inert", "aria-hidden", "aria-modal"];

/** The host's own wrappers, which a library hides along with the page. */
const WRAPPERS = ":scope > *, .knurl-modal-host, .knurl-modal-area";

export function unhide(originalParent: Element, portalContainer: Element) {
  for (const element of [
    originalParent,
    portalContainer,
    ...portalContainer.querySelectorAll(WRAPPERS),
  ]) {
    element.removeAttribute("aria-hidden");
    element.removeAttribute("inert");
  }
}

/**
 * Moves a container into `parent`. `moveBefore` keeps the focus, running animations and iframes.
 * Without it the container is reinserted, the focus is restored, and `onReinsert` is called.
 */
export function move(portalContainer: Element, parent: Element, onReinsert?: () => void) {
  if (portalContainer.parentNode === parent) return;
  const focused = focusedNear(portalContainer);
  const { moveBefore } = parent as { moveBefore?: (node: Node, before: null) => void };
  if (moveBefore && portalContainer.isConnected && parent.isConnected) {
    moveBefore.call(parent, portalContainer, null);
  } else {
    parent.append(portalContainer);
    onReinsert?.();
  }
  if (focused && portalContainer.contains(focused)) queueMicrotask(() => focused.focus());
}

/** Calls back when an observed element is hidden by CSS, which no mutation reveals. */
export function observeHiding(onHide: () => void) {
  if (typeof IntersectionObserver === "undefined") return undefined;
  return new IntersectionObserver((entries) => {
    if (entries.some((entry) => !entry.isIntersecting)) onHide();
  });
}
