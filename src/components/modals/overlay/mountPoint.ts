// Finds where to mount the notifications, so that the topmost layer treats them as its own content.

import { DIALOG_PANELS } from "../../../shared/otherLibraries.js";
import { isInTopLayer, isModalDialog } from "../../../shared/topLayer.js";
import { focusedNear } from "../behaviour/dom.js";
import { isRendered, openLayers } from "../behaviour/layers.js";

/** Elements that can be fullscreen, but draw no HTML children. */
const CHILDLESS = "video, canvas, img, iframe, object, embed, svg, svg *";

/**
 * Returns a function that finds the topmost layer. The DOM does not expose their order, so it goes
 * by which layer opened last, and by which took the focus last.
 */
export function trackLayers(originalParent: Element, portalContainer: Element) {
  let order: Element[] = [];

  /** The notifications leave a shadow root, and so their stylesheet, only where they would be inert. */
  const isCandidate = (layer: Element) =>
    !portalContainer.contains(layer) &&
    (layer.getRootNode() === originalParent.getRootNode() || isInTopLayer(layer));

  function focusedLast(layers: Element[]) {
    const focused = layers.findLast((layer) => layer.contains(focusedNear(layer) ?? null));
    return focused ? [...layers.filter((layer) => layer !== focused), focused] : layers;
  }

  return function topmost(hasFocusMoved: boolean): Element | undefined {
    const open = openLayers(originalParent).filter(isCandidate);
    const kept = order.filter((layer) => open.includes(layer));
    const added = open.filter((layer) => !order.includes(layer));
    order = [...(hasFocusMoved ? focusedLast(kept) : kept), ...focusedLast(added)];
    // Everything outside a native modal dialog or a fullscreen element is inert, even if it opened
    // later.
    const native = order.findLast(
      (layer) => isModalDialog(layer) || layer === layer.ownerDocument.fullscreenElement,
    );
    return order.findLast((layer) => !native || native.contains(layer));
  };
}

/** Whether adding a child would move the last one, through a rule such as `:not(:last-child)`. */
function shiftsWithAnotherChild(parent: Element) {
  const last = parent.lastElementChild;
  if (!last) return false;
  function spacing(element: Element) {
    const { margin, padding, borderWidth } = getComputedStyle(element);
    return `${margin} ${padding} ${borderWidth}`;
  }
  const before = spacing(last);
  const probe = parent.appendChild(parent.ownerDocument.createElement("div"));
  probe.style.display = "contents";
  const after = spacing(last);
  probe.remove();
  return before !== after;
}

/** The element in a layer that can hold the notifications without changing the layer's appearance. */
export function mountPointIn(layer: Element): Element | undefined {
  if (layer.matches(CHILDLESS)) return undefined;
  const panel = DIALOG_PANELS.map((selector) => layer.querySelector(selector)).find(Boolean);
  const outermost = panel ?? layer;
  let mountPoint = outermost;
  while (shiftsWithAnotherChild(mountPoint)) {
    const inner = mountPoint.lastElementChild as Element;
    // A form, for example, would submit a notification's fields.
    if (!inner.matches("div, section, footer") || !isRendered(inner)) return outermost;
    mountPoint = inner;
  }
  return mountPoint;
}
