// A layer is anything that blocks the rest of the page: a native modal dialog, a library's modal
// dialog, or a fullscreen element.

import { isSimulatedDom } from "../../../shared/isSimulatedDom.js";
import { isModalDialog } from "../../../shared/topLayer.js";
import { HIDDEN, MODAL } from "./dom.js";

const DIALOG_ROLE = "[role=dialog], [role=alertdialog]";

/** The document, and the shadow root that holds `node` if there is one. */
export const scopesOf = (node: Element) => [
  ...new Set([node.getRootNode() as Document, node.ownerDocument]),
];

export function isRendered(element: Element): boolean {
  if (element.checkVisibility) return element.checkVisibility({ visibilityProperty: true });
  if (isSimulatedDom()) return element.isConnected;
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === "visible";
}

/** Many libraries set no `aria-modal`, and instead hide or disable what is around the dialog. */
function blocksThePage(dialog: Element) {
  const { body } = dialog.ownerDocument;
  if (dialog.matches("[aria-modal=true]") || body.style.pointerEvents === "none") return true;
  for (let inner = dialog; inner.parentElement && inner !== body; inner = inner.parentElement) {
    const hidden = [...inner.parentElement.children].filter((other) => other.matches(HIDDEN));
    // Small hidden elements, such as icons and focus guards, are on every page.
    if (hidden.some((other) => other.clientWidth > body.clientWidth / 2)) return true;
  }
  return false;
}

function isOpenModal(dialog: Element) {
  if (isModalDialog(dialog)) return true;
  if (!dialog.matches(DIALOG_ROLE) || dialog.closest(`${HIDDEN}, [hidden]`)) return false;
  return isRendered(dialog) && blocksThePage(dialog);
}

/** The layers that are open around `node`'s page, Knurl's own dialogs among them. */
export function openLayers(node: Element): Element[] {
  return scopesOf(node).flatMap((scope) => {
    const dialogs = [...scope.querySelectorAll(`dialog[open], ${DIALOG_ROLE}`)].filter(isOpenModal);
    const { fullscreenElement } = scope;
    return fullscreenElement ? [...dialogs, fullscreenElement] : dialogs;
  });
}

/** The layers that are not Knurl's own, apart from a whole page in fullscreen. */
export const otherLayers = (node: Element): Element[] =>
  openLayers(node).filter(
    (layer) => !layer.closest(MODAL) && !layer.contains(node.ownerDocument.body),
  );

/**
 * Whether something is open that might treat a modal's events as its own. An overlay with no dialog
 * role, such as a menu, is detected by its having hidden the page that holds the host.
 */
export const isOverOtherLayer = (node: Element): boolean =>
  otherLayers(node).length > 0 ||
  node.ownerDocument.querySelector(`:is(${HIDDEN}) .knurl-modal-portal`) !== null;
