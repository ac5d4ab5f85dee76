import { isSimulatedDom } from "../../../shared/isSimulatedDom.js";
import { HIDDEN, stopAll } from "../behaviour/dom.js";
import { isRendered, otherLayers } from "../behaviour/layers.js";
import { expose, move, SIGNS, watchVanishing, type Keeper } from "./carrier.js";

/** A dialog that is reinserted stays open, but is no longer modal. */
function showModalAgain(dialog: HTMLDialogElement) {
  if (isSimulatedDom()) return;
  dialog.close();
  dialog.showModal();
}

/**
 * Keeps the blocking modals visible and accessible. They never move into another dialog, which
 * might close first, but they move to the body when their original parent is hidden or inert.
 */
export function keepInSight(home: Element, carrier: HTMLElement): Keeper {
  const page = home.ownerDocument;
  const vanishing = watchVanishing(update);
  const mutations = new MutationObserver(update);
  const dialogs = () => [...carrier.querySelectorAll<HTMLDialogElement>(":scope > * > dialog")];

  /**
   * Some libraries close on any press in the app, but ignore elements that others have added to the
   * body.
   */
  const isOutsideLibraryDialog = () =>
    page.contains(home) &&
    otherLayers(home).some((layer) => layer.matches("[role]") && !layer.contains(home));

  function update() {
    expose(home, carrier);
    const open = dialogs().filter((dialog) => dialog.open);
    if (!carrier.closest(HIDDEN) && open.every(isRendered) && !isOutsideLibraryDialog()) return;
    move(carrier, page.body, () => open.forEach(showModalAgain));
  }

  function unwatch() {
    mutations.disconnect();
    vanishing?.disconnect();
  }

  function refresh() {
    unwatch();
    if (dialogs().length === 0) return move(carrier, home);
    update();
    mutations.observe(page, { subtree: true, attributeFilter: SIGNS });
    for (const dialog of dialogs()) vanishing?.observe(dialog);
  }

  // Some libraries disable pointer events on the body. An inline style also applies in an app's
  // tests.
  carrier.style.pointerEvents = "auto";
  refresh();
  return { refresh, stop: stopAll(unwatch, () => move(carrier, home)) };
}
