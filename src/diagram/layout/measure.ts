// Measures the picture as it is on screen now.
import { surfaceOf } from "../../core/input/surface.js";
import { roundFloat } from "../../shared/numbers.js";
import { GROUP, screenMatrix } from "../../svg/dom/bounds.js";
import { labelRects } from "../../svg/dom/labels.js";
import { hasLayout } from "../../svg/dom/shadow.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import { parseViewBox } from "../../svg/viewBox.js";
import { viewportOf } from "../zoom/camera.js";
import {
  boundingRect,
  centerOf,
  containsRect,
  cornersOf,
  EMPTY_RECT,
  hasSize,
  intersect,
  resize,
  union,
} from "./rects.js";
import type { Point } from "./rects.js";

/** Below this scale on screen, as at the start of a popup's entrance, measurements are too coarse. */
const MIN_SCALE = 0.05;

export const styleOf = (element: Element): CSSStyleDeclaration =>
  (element.ownerDocument.defaultView ?? window).getComputedStyle(element);

/** The element, and then each of its ancestors in the drawing. */
export function selfAndAncestors(element: Element): SVGElement[] {
  const elements: SVGElement[] = [];
  for (let next: Element | null = element; next; next = next.parentElement) {
    elements.push(next as SVGElement);
  }
  return elements;
}

/**
 * Client points that enclose what an element draws. A `foreignObject` counts by its words, because
 * draw.io makes each label's frame as large as the drawing.
 */
export function clientCorners(element: Element, box: Box): Point[] {
  if (element.localName === "foreignObject") return labelRects(element).flatMap(cornersOf);
  if (element.localName === "svg" || element.querySelector("foreignObject")) {
    return [...element.children].flatMap((child) => clientCorners(child, box));
  }
  const rect = element.getBoundingClientRect();
  if (!hasSize(rect)) return [];
  if (!box.isTilted || !("getBBox" in element)) return cornersOf(rect);
  // An upright client rectangle is too large for a picture that is not upright.
  const shape = element as SVGGraphicsElement;
  const matrix = box.toClient(shape);
  return cornersOf(shape.getBBox()).map((corner) => matrix.transformPoint(corner));
}

/** The picture's box, in its own pixels, however the page scales or rotates it. */
export interface Box {
  whole: SvgRect;
  /** The part of the box in which the drawing shows. */
  view: SvgRect;
  /** Where the box is in its container's padding box. */
  offset: Point;
  /** Whether the page rotates it by other than a multiple of 90 degrees. */
  isTilted: boolean;
  /** Whether the page scales it to nothing, or nearly. */
  isCollapsed: boolean;
  fromClient(point: Point): Point;
  /** The matrix from an element's own coordinates to client coordinates. */
  toClient(element: SVGGraphicsElement): DOMMatrix;
}

const UNMEASURED: Box = {
  whole: EMPTY_RECT,
  view: EMPTY_RECT,
  offset: EMPTY_RECT,
  isTilted: false,
  isCollapsed: false,
  fromClient: (point) => point,
  toClient: screenMatrix,
};

/** `offsetWidth` and `offsetHeight` are rounded, so a measurement that agrees with them is better. */
const refine = (rounded: number, measured: number) =>
  Math.abs(measured - rounded) < 1 ? measured : rounded;

/**
 * WebKit and Firefox 115 leave the page's transforms out of `getScreenCTM`. This returns the matrix
 * that puts them back, or `undefined` in an engine that includes them.
 */
function missingTransform(svg: SVGSVGElement, rect: SvgRect, fromClient: Box["fromClient"]) {
  const viewBox = parseViewBox(svg.getAttribute("viewBox"));
  if (!viewBox) return undefined;
  const preserveAspectRatio = svg.getAttribute("preserveAspectRatio") ?? "";
  const { home } = viewportOf({
    box: rect,
    natural: rect,
    fit: "fill",
    viewBox,
    preserveAspectRatio,
  });
  const userToBox = new DOMMatrix()
    .translate(rect.x, rect.y)
    .scale(rect.width / home.width, rect.height / home.height)
    .translate(-home.x, -home.y);
  const origin = fromClient({ x: 0, y: 0 });
  const axes = [fromClient({ x: 1, y: 0 }), fromClient({ x: 0, y: 1 })];
  const linear = axes.flatMap(({ x, y }) => [x - origin.x, y - origin.y]);
  const boxToClient = new DOMMatrix([...linear, origin.x, origin.y]).inverse();
  const missing = boxToClient.multiply(userToBox).multiply(screenMatrix(svg).inverse());
  return Math.hypot(missing.a - 1, missing.b, missing.c, missing.d - 1) > 0.01
    ? missing
    : undefined;
}

export function measureBox({ box, container, svg }: LivePicture): Box {
  const host = box.host as HTMLElement;
  const { offsetWidth, offsetHeight } = host;
  if (!hasLayout(svg) || !offsetWidth || !offsetHeight) return UNMEASURED;
  const onScreen = host.getBoundingClientRect();
  if (onScreen.width * onScreen.height < offsetWidth * offsetHeight * MIN_SCALE ** 2) {
    return { ...UNMEASURED, isCollapsed: true };
  }

  const surface = surfaceOf(host);
  const origin = surface.pointAt({ clientX: 0, clientY: 0 });
  const [width, height] = [refine(offsetWidth, origin.width), refine(offsetHeight, origin.height)];
  function fromClient({ x, y }: Point): Point {
    const [right, down] = surface.toOwnAxes(x, y);
    return {
      x: roundFloat(origin.x * width + (right * width) / origin.width, 1e9),
      y: roundFloat(origin.y * height + (down * height) / origin.height, 1e9),
    };
  }
  const [across, down] = surface.toOwnAxes(1, 0);
  const isTilted = Math.abs(across * down) > 1e-4 * (across ** 2 + down ** 2);

  function rectOf(element: Element, ownWidth: number, ownHeight: number): SvgRect {
    const rect = boundingRect(cornersOf(element.getBoundingClientRect()).map(fromClient));
    if (!rect) return EMPTY_RECT;
    return isTilted ? resize({ ...EMPTY_RECT, ...centerOf(rect) }, ownWidth, ownHeight) : rect;
  }
  const whole = { x: 0, y: 0, width, height };
  const outer = rectOf(container, container.offsetWidth, container.offsetHeight);
  const offset = { x: -outer.x - container.clientLeft, y: -outer.y - container.clientTop };
  // Beside a picture that does not fill its box, what a viewBox has cut off is not drawn.
  const svgRect = rectOf(svg, svg.clientWidth, svg.clientHeight);
  const view = intersect(whole, svgRect) ?? EMPTY_RECT;

  const isTransformed = across !== 1 || down !== 0 || surface.toOwnAxes(0, 1)[1] !== 1;
  const correction = isTransformed ? missingTransform(svg, svgRect, fromClient) : undefined;
  const toClient = (element: SVGGraphicsElement) =>
    correction?.multiply(screenMatrix(element)) ?? screenMatrix(element);
  return { whole, view, offset, isTilted, isCollapsed: false, fromClient, toClient };
}

/** The bounds of client points in the box's pixels. */
export const rectInBox = (box: Box, corners: Point[]): SvgRect | undefined =>
  boundingRect(corners.map(box.fromClient));

/** The bounds of what an element draws inside the view. A group counts by its children. */
export function boundsInView(element: Element, box: Box): SvgRect | undefined {
  const bounds = rectInBox(box, clientCorners(element, box));
  const inView = bounds && intersect(bounds, box.view);
  if (!inView || !GROUP.test(element.localName)) return inView;
  if (containsRect(box.view, bounds)) return bounds;
  return union([...element.children].flatMap((child) => boundsInView(child, box) ?? []));
}
