import { listen } from "../../shared/listen.js";
import { clamp } from "../../shared/numbers.js";

/**
 * Shows an element in the top layer with its first child centred on `anchor`, where nothing clips it
 * and it moves nothing. Returns the function that stops it following.
 */
export function floatOver(element: HTMLElement, anchor: Element): () => void {
  const view = element.ownerDocument.defaultView;
  // A fake DOM has no top layer, and would only hide a popover.
  if (!view || !("showPopover" in element)) return () => {};
  element.popover = "manual";
  if (!element.matches(":popover-open")) element.showPopover();

  function place() {
    const { left, top, width, height } = anchor.getBoundingClientRect();
    const field = element.firstElementChild?.getBoundingClientRect() ?? { width: 0, height: 0 };
    const page = element.ownerDocument.documentElement;
    element.style.left = `${clamp(left + (width - field.width) / 2, 0, page.clientWidth - field.width)}px`;
    element.style.top = `${Math.max(0, top + (height - field.height) / 2)}px`;
  }

  place();
  return listen(view, ["scroll", "resize"], place, true);
}
