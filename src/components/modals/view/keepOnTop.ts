import { listen } from "../../../shared/listen.js";
import { HIDDEN, listenEach, stopAll } from "../behaviour/dom.js";
import { isRendered, scopesOf } from "../behaviour/layers.js";
import { berthIn, trackLayers } from "./berth.js";
import { expose, move, SIGNS, watchVanishing, type Keeper } from "./carrier.js";

/**
 * Keeps `popover` above everything, and usable. A dialog shuts off all that is outside it, so
 * `carrier`, which holds the popover, moves into the topmost one, and home again.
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

  /** Showing it again puts it on top. A fake DOM has no popovers. */
  function raise() {
    if (!popover.showPopover || !popover.isConnected) return;
    if (popover.matches(":popover-open")) popover.hidePopover();
    popover.showPopover();
  }

  function destination(): Element {
    if (layer) return layer.contains(home) ? home : (berthIn(layer) ?? home);
    // Something that has no role, such as a menu, has hidden the page.
    return page.contains(home) && home.closest(HIDDEN) ? page.body : home;
  }

  function update(hasFocusMoved = false) {
    expose(home, carrier);
    const before = { layer, parent: carrier.parentNode };
    layer = topmostLayer(hasFocusMoved);
    if (layer && layer === before.layer && layer.contains(carrier) && isRendered(popover)) return;
    move(carrier, destination());
    if (layer === before.layer && carrier.parentNode === before.parent) return;
    raise();
    observe();
  }

  function observe() {
    // A dialog can be removed while open. Watching for that costs, so it is done only inside one.
    const options = { subtree: true, attributeFilter: SIGNS, childList: layer !== undefined };
    for (const scope of scopesOf(home)) mutations.observe(scope, options);
  }

  if ("showPopover" in popover) popover.popover = "manual";
  raise();
  observe();
  update();
  vanishing?.observe(popover);

  return {
    refresh() {
      update();
      // Above any popover that has opened since. One that is in use is on top already.
      if (!popover.matches(":hover, :focus-within")) raise();
    },
    stop: stopAll(
      listen(page, ["focusin"], () => update(true), true),
      listenEach(page, { fullscreenchange: () => update() }),
      () => {
        mutations.disconnect();
        vanishing?.disconnect();
        popover.removeAttribute("popover");
        move(carrier, home);
      },
    ),
  };
}
