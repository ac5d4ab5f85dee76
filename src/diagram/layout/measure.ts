// Measures the picture as it is on screen now.
import { surfaceOf } from "../../core/input/surface.js";
import { roundFloat } from "../../shared/numbers.js";
import { screenMatrix } from "../../svg/dom/bounds.js";
import { labelRects } from "../../svg/dom/labels.js";
import { hasLayout } from "../../svg/dom/shadow.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import {
  boundingRect,
  centerOf,
  cornersOf,
  EMPTY_RECT,
  hasSize,
  intersect,
  resize,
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
export function clientCorners(element: Element, isTilted = false): Point[] {
  if (element.localName === "foreignObject") return labelRects(element).flatMap(cornersOf);
  if (element.localName === "svg" || element.querySelector("foreignObject")) {
    return [...element.children].flatMap((child) => clientCorners(child, isTilted));
  }
  const rect = element.getBoundingClientRect();
  if (!hasSize(rect)) return [];
  if (!isTilted || !("getBBox" in element)) return cornersOf(rect);
  // An upright client rectangle is too large for a picture that is not upright.
  const shape = element as SVGGraphicsElement;
  const matrix = screenMatrix(shape);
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
}

const UNMEASURED: Box = {
  whole: EMPTY_RECT,
  view: EMPTY_RECT,
  offset: EMPTY_RECT,
  isTilted: false,
  isCollapsed: false,
  fromClient: (point) => point,
};

/** `offsetWidth` and `offsetHeight` are rounded, so a measurement that agrees with them is better. */
const refine = (rounded: number, measured: number) =>
  Math.abs(measured - rounded) < 1 ? measured : rounded;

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
  const view = intersect(whole, rectOf(svg, svg.clientWidth, svg.clientHeight)) ?? EMPTY_RECT;
  return { whole, view, offset, isTilted, isCollapsed: false, fromClient };
}

/** The bounds of client points in the box's pixels. */
export const rectInBox = (box: Box, corners: Point[]): SvgRect | undefined =>
  boundingRect(corners.map(box.fromClient));
