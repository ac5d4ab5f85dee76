import { listen } from "../../shared/listen.js";
import { matches } from "../../shared/matches.js";
import { clamp } from "../../shared/numbers.js";

/** The distance, in px, by which the element is moved to find the scale of its coordinates. */
const PROBE = 100;

/**
 * Shows an element in the top layer with its first child centred on `anchor` or below it, where nothing clips it
 * and it moves nothing. Returns the function that stops it following the anchor.
 */
export function floatOver(element: HTMLElement, anchor: Element, isBelow = false): () => void {
  const { defaultView: view, documentElement: page } = element.ownerDocument;
  // Without popovers, as in jsdom and older browsers, the element is only `position: fixed`.
  if (typeof element.showPopover === "function") {
    element.setAttribute("popover", "manual");
    if (!matches(element, ":popover-open")) element.showPopover?.();
  }

  function moveTo(left: number, top: number): DOMRect {
    Object.assign(element.style, { left: `${left}px`, top: `${top}px` });
    return (element.firstElementChild ?? element).getBoundingClientRect();
  }

  function place() {
    // CSS `zoom`, or a transformed ancestor, gives `left` and `top` another origin and another unit.
    const [probed, field] = [moveTo(PROBE, 0), moveTo(0, 0)];
    const scale = (probed.left - field.left) / PROBE || 1;
    const { left, top, width, height } = anchor.getBoundingClientRect();
    const x = clamp(left + (width - field.width) / 2, 0, page.clientWidth - field.width);
    const wantedY = isBelow ? top + height : top + (height - field.height) / 2;
    const y = clamp(wantedY, 0, (view?.innerHeight ?? Infinity) - field.height);
    moveTo((x - field.left) / scale, (y - field.top) / scale);
  }

  place();
  return view ? listen(view, ["scroll", "resize"], place, true) : () => {};
}
