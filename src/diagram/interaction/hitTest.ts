import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import { measureBox, selfAndAncestors } from "../layout/measure.js";
import { containsPoint, resize, type Point } from "../layout/rects.js";
import { isOpaque, isShown } from "../layout/visibility.js";
import { encloses } from "./outline.js";
import { MIN_TARGET, type ElementProxy } from "./proxy.js";

export const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

/** The topmost element of the drawing at a client point, even beneath a button's proxy. */
export function elementAt({ scope, svg }: LivePicture, { x, y }: Point): Element | undefined {
  return scope.elementsFromPoint?.(x, y).find((element) => svg.contains(element));
}

const areaOf = ({ width, height }: SvgRect) => (width + 1) * (height + 1);

/** A part that is thinner than a finger is given a margin, but only where no other is hit. */
const withMargin = (bounds: SvgRect) =>
  resize(bounds, Math.max(bounds.width, MIN_TARGET), Math.max(bounds.height, MIN_TARGET));
const isThin = ({ width, height }: SvgRect) => Math.min(width, height) < MIN_TARGET;

/** Which of `proxies` a pointer is on: the smallest around it that no other is painted over. */
export function hitTest(picture: LivePicture, proxies: ElementProxy[], onScreen: Point) {
  if (proxies.length === 0) return undefined;
  const box = measureBox(picture);
  const point = box.fromClient(onScreen);
  if (!containsPoint(box.view, point)) return undefined;
  const pieces = proxies.flatMap((proxy) => proxy.pieces.map((piece) => ({ ...piece, proxy })));
  // The file's own animation may have hidden a part since it was measured.
  const canBeSeen = ({ element }: { element: Element }) => isShown(element) && isOpaque(element);

  const under = elementAt(picture, onScreen);
  const painted = (under ? selfAndAncestors(under) : [])
    .flatMap((element) => pieces.filter((piece) => piece.element === element))
    .find(canBeSeen);
  const isAbove = (element: Element) =>
    !painted ||
    (painted.element.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
  const near = pieces
    .filter(({ bounds }) => containsPoint(withMargin(bounds), point))
    .filter((piece) => piece === painted || (isAbove(piece.element) && canBeSeen(piece)))
    .sort((a, b) => areaOf(a.bounds) - areaOf(b.bounds));
  return (
    near.find((piece) => piece === painted || encloses(piece.element, onScreen, box)) ??
    painted ??
    near.find(({ bounds }) => isThin(bounds))
  );
}
