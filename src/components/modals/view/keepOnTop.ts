import { listen } from "../../../shared/listen.js";
import { matches } from "../../../shared/matches.js";
import { isInTopLayer } from "../../../shared/topLayer.js";
import { HIDDEN, listenEach, stopAll } from "../behaviour/dom.js";
import { isRendered, scopesOf } from "../behaviour/layers.js";
import { berthIn, trackLayers } from "./berth.js";
import { expose, move, SIGNS, watchVanishing, type Keeper } from "./carrier.js";
import { confinesFixedChildren } from "./fixedPosition.js";

/**
 * Keeps `popover` above everything, and usable. A modal dialog blocks everything outside it, so the
 * popover's portal container moves into the topmost dialog, and back when that closes.
 */
export function keepOnTop(home: Element, carrier: Element, popover: HTMLElement): Keeper {
  const page = home.ownerDocument;
  const topmostLayer = trackLayers(home, carrier);
  const vanishing = watchVanishing(() => update());
  const mutations = new MutationObserver((records) => {
    const signs = records.filter((record) => record.type === "attributes");
    if (signs.length > 0 || !carrier.isConnected) update();
    // A dialog that was closed and opened again is now above the popover.
    if (signs.some((record) => record.attributeName === "open" && record.target === layer)) raise();
  });
  let layer: Element | undefined;

  /** Showing it again puts it on top. Older browsers and simulated DOMs have no popovers. */
  function raise() {
    if (!popover.showPopover || !popover.isConnected) return;
    // compat: a browser that can show a popover can hide it.
    if (matches(popover, ":popover-open")) popover.hidePopover();
    popover.showPopover();
  }

  function preferredParent(): Element {
    if (layer) return layer.contains(home) ? home : (berthIn(layer) ?? home);
    // Something that has no role, such as a menu, has hidden the page.
    return page.contains(home) && home.closest(HIDDEN) ? page.body : home;
  }

  function destination(): Element {
    const parent = preferredParent();
    // Outside the top layer the notifications would be inert, and outside a shadow root unstyled.
    const mustStay = !page.contains(home) || (layer !== undefined && isInTopLayer(layer));
    return !mustStay && confinesFixedChildren(parent) ? page.body : parent;
  }

  function update(hasFocusMoved = false) {
    expose(home, carrier);
    const before = { layer, parent: carrier.parentNode };
    layer = topmostLayer(hasFocusMoved);
    if (layer && layer === before.layer && layer.contains(carrier) && isRendered(popover)) return;
    const parent = destination();
    move(carrier, parent);
    popover.toggleAttribute("data-confined", confinesFixedChildren(parent));
    if (layer === before.layer && carrier.parentNode === before.parent) return;
    raise();
    observe();
  }

  function observe() {
    // A dialog can be removed while open. Observing `childList` is costly, so it is done only
    // inside one.
    const options = { subtree: true, attributeFilter: SIGNS, childList: layer !== undefined };
    for (const scope of scopesOf(home)) mutations.observe(scope, options);
  }

  if ("showPopover" in popover) popover.setAttribute("popover", "manual");
  raise();
  observe();
  update();
  vanishing?.observe(popover);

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
        vanishing?.disconnect();
        popover.removeAttribute("popover");
        popover.removeAttribute("data-confined");
        move(carrier, home);
      },
    ),
  };
}
