import { isSimulatedDom } from "./isSimulatedDom.js";
import { matches } from "./matches.js";

/** Whether an element is a `<dialog>` that was opened with `showModal()`. */
export function isModalDialog(element: Element): boolean {
  if (!element.matches("dialog[open]") || isSimulatedDom()) return false;
  if (CSS.supports("selector(:modal)")) return matches(element, ":modal");
  // Chromium lacks `:modal` before version 105. There, a modal dialog is fixed unless a stylesheet
  // says otherwise, and the backdrop of the topmost one covers the corner of the viewport.
  return (
    getComputedStyle(element).position === "fixed" ||
    element.ownerDocument.elementFromPoint(0, 0) === element
  );
}

/** Whether an element is in the top layer, where its ancestors neither clip nor transform it. */
export const isInTopLayer = (element: Element): boolean =>
  isModalDialog(element) || matches(element, ":popover-open", ":fullscreen");
