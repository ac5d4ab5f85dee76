import { isSimulatedDom } from "../../../shared/isSimulatedDom.js";
import { HIDDEN, stopAll } from "../behaviour/dom.js";
import { isRendered, otherLayers } from "../behaviour/layers.js";
import {
  unhide,
  move,
  DIALOG_ATTRIBUTES,
  observeHiding,
  type PlacementController,
} from "./portalContainer.js";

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
export function keepVisible(
  originalParent: Element,
  portalContainer: HTMLElement,
): PlacementController {
  const page = originalParent.ownerDocument;
  const hidingObserver = observeHiding(update);
  const mutations = new MutationObserver(update);
  const dialogs = () => [
    ...portalContainer.querySelectorAll<HTMLDialogElement>(":scope > * > dialog"),
  ];

  /**
   * Some libraries close on any press in the app, but ignore elements that others have added to the
   * body.
   */
  const isOutsideLibraryDialog = () =>
    page.contains(originalParent) &&
    otherLayers(originalParent).some(
      (layer) => layer.matches("[role]") && !layer.contains(originalParent),
    );

  function update() {
    unhide(originalParent, portalContainer);
    const open = dialogs().filter((dialog) => dialog.open);
    if (!portalContainer.closest(HIDDEN) && open.every(isRendered) && !isOutsideLibraryDialog()) {
      return;
    }
    move(portalContainer, page.body, () => open.forEach(showModalAgain));
  }

  function unwatch() {
    mutations.disconnect();
    hidingObserver?.disconnect();
  }

  function refresh() {
    unwatch();
    if (dialogs().length === 0) return move(portalContainer, originalParent);
    update();
    mutations.observe(page, { subtree: true, attributeFilter: DIALOG_ATTRIBUTES });
    for (const dialog of dialogs()) hidingObserver?.observe(dialog);
  }

  // Some libraries disable pointer events on the body. An inline style also applies in an app's
  // tests.
  portalContainer.style.pointerEvents = "auto";
  refresh();
  return { refresh, stop: stopAll(unwatch, () => move(portalContainer, originalParent)) };
}
