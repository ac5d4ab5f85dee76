import { listen } from "../../../shared/listen.js";
import { matches } from "../../../shared/matches.js";
import { isInTopLayer } from "../../../shared/topLayer.js";
import { HIDDEN, listenEach, stopAll } from "../behaviour/dom.js";
import { isRendered, scopesOf } from "../behaviour/layers.js";
import { mountPointIn, trackLayers } from "./mountPoint.js";
import {
  unhide,
  move,
  DIALOG_ATTRIBUTES,
  observeHiding,
  type PlacementController,
} from "./portalContainer.js";
import { confinesFixedChildren } from "./fixedPosition.js";

/**
 * Keeps `popover` above everything, and usable. A modal dialog blocks everything outside it, so the
 * popover's portal container moves into the topmost dialog, and back when that closes.
 */
export function keepOnTop(
  originalParent: Element,
  portalContainer: Element,
  popover: HTMLElement,
): PlacementController {
  const page = originalParent.ownerDocument;
  const topmostLayer = trackLayers(originalParent, portalContainer);
  const hidingObserver = observeHiding(() => update());
  const mutations = new MutationObserver((records) => {
    const attributeChanges = records.filter((record) => record.type === "attributes");
    if (attributeChanges.length > 0 || !portalContainer.isConnected) update();
    // A dialog that was closed and opened again is now above the popover.
    if (
      attributeChanges.some((record) => record.attributeName === "open" && record.target === layer)
    ) {
      raise();
    }
  });
  let layer: Element | undefined;

  /** Showing it again puts it on top. Older browsers and simulated DOMs have no popovers. */
  function raise() {
    if (!popover.showPopover || !popover.isConnected) return;
    if (matches(popover, ":popover-open")) popover.hidePopover();
    popover.showPopover();
  }

  function preferredParent(): Element {
    if (layer) {
      return layer.contains(originalParent)
        ? originalParent
        : (mountPointIn(layer) ?? originalParent);
    }
    // Something that has no role, such as a menu, has hidden the page.
    return page.contains(originalParent) && originalParent.closest(HIDDEN)
      ? page.body
      : originalParent;
  }

  function destination(): Element {
    const parent = preferredParent();
    // Outside the top layer the notifications would be inert, and outside a shadow root unstyled.
    const mustStay = !page.contains(originalParent) || (layer !== undefined && isInTopLayer(layer));
    return !mustStay && confinesFixedChildren(parent) ? page.body : parent;
  }

  function update(hasFocusMoved = false) {
    unhide(originalParent, portalContainer);
    const before = { layer, parent: portalContainer.parentNode };
    layer = topmostLayer(hasFocusMoved);
    if (layer && layer === before.layer && layer.contains(portalContainer) && isRendered(popover)) {
      return;
    }
    const parent = destination();
    move(portalContainer, parent);
    popover.toggleAttribute("data-confined", confinesFixedChildren(parent));
    if (layer === before.layer && portalContainer.parentNode === before.parent) return;
    raise();
    observe();
  }

  function observe() {
    // A dialog can be removed while open. Observing `childList` is costly, so it is done only
    // inside one.
    const options = {
      subtree: true,
      attributeFilter: DIALOG_ATTRIBUTES,
      childList: layer !== undefined,
    };
    for (const scope of scopesOf(originalParent)) mutations.observe(scope, options);
  }

  if ("showPopover" in popover) popover.setAttribute("popover", "manual");
  raise();
  observe();
  update();
  hidingObserver?.observe(popover);

  return {
    refresh() {
      update();
      // Raise it above any popover that has opened since. If it is in use, it is on top already.
      if (!popover.matches(":hover, :focus-within")) raise();
    },
    stop: stopAll(
      listen(page, ["focusin"], () => update(true), true),
      listenEach(page, { fullscreenchange: () => update() }),
      () => {
        mutations.disconnect();
        hidingObserver?.disconnect();
        popover.removeAttribute("popover");
        popover.removeAttribute("data-confined");
        move(portalContainer, originalParent);
      },
    ),
  };
}
