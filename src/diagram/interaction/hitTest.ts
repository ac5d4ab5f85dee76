import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import { selfAndAncestors } from "../layout/measure.js";
import { containsPoint, resize } from "../layout/rects.js";
import { measureBox } from "../layout/boundsTracker.js";
import { MIN_TARGET, type ElementProxy } from "./proxy.js";
import { encloses } from "./outline.js";

/** The topmost element of the drawing under a pointer, even beneath a button's stand-in. */
export function elementUnder({ scope, svg }: LivePicture, event: MouseEvent): Element | undefined {
  const stack = scope.elementsFromPoint?.(event.clientX, event.clientY) ?? [];
  return stack.find((element) => svg.contains(element));
}

const areaOf = ({ bounds }: ElementProxy) =>
  bounds ? (bounds.width + 1) * (bounds.height + 1) : 0;

/** A part that is thinner than a finger is given a margin, but only where no other is hit. */
const targetOf = (bounds: SvgRect) =>
  resize(bounds, Math.max(bounds.width, MIN_TARGET), Math.max(bounds.height, MIN_TARGET));
const isThin = ({ width, height }: SvgRect) => Math.min(width, height) < MIN_TARGET;

/** Which of `controls` a pointer is on: the smallest around it that no other is painted over. */
export function hitTest(
  picture: LivePicture,
  proxies: ElementProxy[],
  event: MouseEvent,
): ElementProxy | undefined {
  if (proxies.length === 0) return undefined;
  const onScreen = { x: event.clientX, y: event.clientY };
  const { visible, toBox } = measureBox(picture);
  const point = toBox({ ...onScreen, width: 0, height: 0 });
  if (!containsPoint(visible, point)) return undefined;
  const under = elementUnder(picture, event);
  const painted = (under ? selfAndAncestors(under) : [])
    .map((element) => proxies.find(({ target }) => target.element === element))
    .find(Boolean);

  const isAbove = ({ target }: ElementProxy) =>
    !painted ||
    (painted.target.element.compareDocumentPosition(target.element) &
      Node.DOCUMENT_POSITION_FOLLOWING) !==
      0;
  const near = proxies
    .filter(({ bounds }) => bounds && containsPoint(targetOf(bounds), point))
    .filter((proxy) => proxy === painted || isAbove(proxy))
    .sort((a, b) => areaOf(a) - areaOf(b));
  return (
    near.find((proxy) => proxy === painted || encloses(proxy.target.element, onScreen)) ??
    painted ??
    near.find(({ bounds }) => bounds && isThin(bounds))
  );
}
