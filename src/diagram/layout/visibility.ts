// The ways in which a part can be hidden: display, visibility, opacity, clips and masks.
import { GROUP } from "../../svg/dom/bounds.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import { rectInBox, selfAndAncestors, styleOf, type Box } from "./measure.js";
import {
  boundingRect,
  cornersOf,
  hasSize,
  intersect,
  transformPoints,
  type Point,
} from "./rects.js";

/** Marks the clip that shows a `level`. Its value is "empty" at a level of 0. */
export const LEVEL_ATTRIBUTE = "data-knurl-level";

const TRACE_STEPS = 64;
const NEVER_DRAWN = /^(title|desc|metadata|defs|clipPath|mask|\w+Gradient|animate\w*|set)$/;

/** The element that a computed `url(#id)` refers to. */
export function referencedBy(element: Element, value: string | undefined): Element | undefined {
  const id = /^url\("?#([^")]+)/.exec(value ?? "")?.[1];
  return (id && (element.getRootNode() as ShadowRoot).getElementById?.(id)) || undefined;
}

const isTransparent = ({ opacity, filter }: CSSStyleDeclaration) =>
  opacity === "0" || filter?.includes("opacity(0)");

/** Whether the element draws anything, other than through what `isExcluded` rules out. */
function drawsSomething(element: Element, isExcluded?: typeof isTransparent): boolean {
  const style = styleOf(element);
  if (style.display === "none" || isExcluded?.(style)) return false;
  const children = GROUP.test(element.localName)
    ? [...element.children].filter((child) => !NEVER_DRAWN.test(child.localName))
    : [];
  // A child can be visible inside a group that is not.
  if (children.length > 0) return children.some((child) => drawsSomething(child, isExcluded));
  return !/^(hidden|collapse)$/.test(style.visibility);
}

export const isShown = (element: Element): boolean =>
  selfAndAncestors(element).every((one) => styleOf(one).display !== "none") &&
  drawsSomething(element);

export const isOpaque = (element: Element): boolean =>
  !selfAndAncestors(element).some((one) => isTransparent(styleOf(one))) &&
  drawsSomething(element, isTransparent);

export const hasEmptyLevel = (element: Element): boolean =>
  selfAndAncestors(element).some(
    (one) => referencedBy(one, styleOf(one).clipPath)?.getAttribute(LEVEL_ATTRIBUTE) === "empty",
  );

/** Recognises the basic shapes that are used to hide things: `circle(0)` and `inset(100%)`. */
function isEmptyShape(clipPath: string): boolean {
  if (/^(circle|ellipse)\(0(px|%)?[ )]/.test(clipPath)) return true;
  const insets = /^inset\(([^)]*)/.exec(clipPath)?.[1]?.split(" ") ?? [];
  const [top = 0, right = top, bottom = top, left = right] = insets.map((side) =>
    side.endsWith("%") ? parseFloat(side) : 0,
  );
  return top + bottom >= 100 || left + right >= 100;
}

/** Firefox gives no bounding box for the content of a clip, but can still follow its path. */
function ownBounds(shape: SVGGraphicsElement): SvgRect | undefined {
  const bounds = shape.getBBox();
  if (hasSize(bounds)) return bounds;
  if (!("getTotalLength" in shape)) return undefined;
  const path = shape as SVGGeometryElement;
  try {
    const step = path.getTotalLength() / TRACE_STEPS;
    if (step === 0) return bounds;
    return boundingRect(
      Array.from({ length: TRACE_STEPS }, (_, at) => path.getPointAtLength(at * step)),
    );
  } catch {
    // Chromium refuses to follow a shape that is not displayed.
    return undefined;
  }
}

/** Client points around what a clip or mask lets through, or `undefined` if that is not known. */
function openingOf(
  user: SVGGraphicsElement,
  definition: Element | undefined,
  box: Box,
): Point[] | undefined {
  if (!definition || !/^(clipPath|mask)$/.test(definition.localName)) return undefined;
  const units =
    definition.getAttribute("clipPathUnits") ?? definition.getAttribute("maskContentUnits");
  if (units === "objectBoundingBox" || /^(svg|use)$/.test(user.localName)) return undefined;
  const matrixOf = (element: Element) =>
    [...((element as SVGGraphicsElement).transform?.baseVal ?? [])].reduce(
      (product, { matrix }) => product.multiply(matrix),
      new DOMMatrix(),
    );
  const isBlack = ({ fill, stroke }: CSSStyleDeclaration) =>
    fill === "rgb(0, 0, 0)" && stroke === "none";
  const hidesBlack =
    styleOf(definition).maskType === "luminance" && definition.localName === "mask";
  const shapes = [...definition.children].filter(
    (child): child is SVGGraphicsElement =>
      "getBBox" in child && !(hidesBlack && "getTotalLength" in child && isBlack(styleOf(child))),
  );
  const toClient = box.toClient(user).multiply(matrixOf(definition));
  const corners: Point[] = [];
  for (const shape of shapes) {
    const bounds = ownBounds(shape);
    if (!bounds) return undefined;
    if (bounds.width && bounds.height) {
      corners.push(...transformPoints(toClient.multiply(matrixOf(shape)), cornersOf(bounds)));
    }
  }
  return corners;
}

function viewportCorners(svg: SVGSVGElement, box: Box): Point[] | undefined {
  const parent = svg.parentElement as Element;
  if (!svg.ownerSVGElement || /visible|auto/.test(styleOf(svg).overflow)) return undefined;
  const [x = 0, y = 0, width = 0, height = 0] = [svg.x, svg.y, svg.width, svg.height].map(
    (length) => length.animVal.value,
  );
  const toClient = box.toClient(parent as SVGGraphicsElement);
  return transformPoints(toClient, cornersOf({ x, y, width, height }));
}

/** Cuts an element's bounds down to the file's clips and masks. It is `undefined` if nothing is left. */
export function applyClips(element: Element, bounds: SvgRect, box: Box): SvgRect | undefined {
  let rest: SvgRect | undefined = bounds;
  for (const one of selfAndAncestors(element)) {
    if (!("getBBox" in one)) continue;
    const user = one as SVGGraphicsElement;
    // compat: Where `maskImage` is missing, `mask` has the reference.
    const { clipPath, maskImage, mask } = styleOf(user);
    if (isEmptyShape(clipPath)) return undefined;
    let clip = referencedBy(user, clipPath);
    // What is anchored to a tank must not move with its level.
    if (clip?.hasAttribute(LEVEL_ATTRIBUTE)) clip = referencedBy(user, styleOf(clip).clipPath);
    const openings = [
      openingOf(user, clip, box),
      openingOf(user, referencedBy(user, maskImage) ?? referencedBy(user, mask), box),
      user.localName === "svg" ? viewportCorners(user as SVGSVGElement, box) : undefined,
    ];
    for (const corners of openings) {
      if (!corners) continue;
      const opening = rectInBox(box, corners);
      rest = rest && opening && intersect(rest, opening);
    }
  }
  return rest;
}

/** Runs `read` as if the page showed the picture, so that only the drawing's own visibility counts. */
export function ignoringPageVisibility<T>({ box, scope }: LivePicture, read: () => T): T {
  if (styleOf(box.host).visibility !== "hidden") return read();
  const { style } = scope.host as HTMLElement;
  style.visibility = "visible";
  try {
    return read();
  } finally {
    style.visibility = "";
  }
}
