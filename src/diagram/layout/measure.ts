// Where the parts of a shown drawing are. A `foreignObject` never counts by its own box, since
// draw.io makes each label's as large as the whole drawing.
import { screenMatrix } from "../../svg/dom/bounds.js";
import { textNodesIn } from "../../svg/dom/names.js";
import type { SvgRect } from "../../svg/types.js";
import { boundingRect, cornersOf, type Point } from "./rects.js";

export const styleOf = (element: Element): CSSStyleDeclaration =>
  (element.ownerDocument.defaultView ?? window).getComputedStyle(element);

/** The element, and then each of its ancestors in the drawing. */
export function selfAndAncestors(element: Element): SVGElement[] {
  const ancestors: SVGElement[] = [];
  for (let next: Element | null = element; next; next = next.parentElement) {
    ancestors.push(next as SVGElement);
  }
  return ancestors;
}

export const isShown = (element: Element): boolean =>
  selfAndAncestors(element).every((one) => styleOf(one).display !== "none");

const hasSize = ({ width, height }: SvgRect) => width > 0 || height > 0;

function wordRects(label: Element): SvgRect[] {
  const range = label.ownerDocument.createRange();
  const words = textNodesIn(label).map((node) => {
    range.selectNodeContents(node);
    return range.getBoundingClientRect();
  });
  return [
    ...words,
    ...[...label.querySelectorAll("img")].map((image) => image.getBoundingClientRect()),
  ];
}

function screenRects(element: Element): SvgRect[] {
  if (element.localName === "foreignObject") return wordRects(element);
  const isOnePiece = element.localName !== "svg" && !element.querySelector("foreignObject");
  if (isOnePiece) return [element.getBoundingClientRect()];
  return [...element.children].flatMap(screenRects);
}

/** In the window's pixels. Nothing, for a part that draws nothing. */
export const screenBounds = (element: Element): SvgRect | undefined =>
  boundingRect(screenRects(element).filter(hasSize).flatMap(cornersOf));

function screenCorners(element: Element): Point[] {
  if (element.localName === "foreignObject" || !("getBBox" in element)) return [];
  if (element.querySelector("foreignObject")) return [...element.children].flatMap(screenCorners);
  const shape = element as SVGGraphicsElement;
  const box = shape.getBBox();
  const matrix = screenMatrix(shape);
  return hasSize(box) ? cornersOf(box).map((corner) => matrix.transformPoint(corner)) : [];
}

/** The bounds of a part's geometry, without strokes, in the coordinates that `space` has. */
export function boundsIn(space: SVGGraphicsElement, element: Element): SvgRect | undefined {
  const fromScreen = screenMatrix(space).inverse();
  const shapes = screenCorners(element);
  const corners =
    shapes.length > 0 ? shapes : screenRects(element).filter(hasSize).flatMap(cornersOf);
  return boundingRect(corners.map((corner) => fromScreen.transformPoint(corner)));
}

/** What is not displayed has no size, so it is displayed for as long as `measure` takes. */
export function whileShown<T>(element: Element, measure: () => T): T {
  const hidden = selfAndAncestors(element)
    .filter((one) => styleOf(one).display === "none")
    .map(({ style }) => ({
      style,
      value: style.getPropertyValue("display"),
      priority: style.getPropertyPriority("display"),
    }));
  for (const { style } of hidden) style.setProperty("display", "inline", "important");
  const result = measure();
  for (const { style, value, priority } of hidden) style.setProperty("display", value, priority);
  return result;
}
