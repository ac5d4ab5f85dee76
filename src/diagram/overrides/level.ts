import { createSvg, forceStyle } from "../../svg/dom/build.js";
import type { SvgRect } from "../../svg/types.js";
import { cornersOf, formatPoints, resize, transformPoints, type Point } from "../layout/rects.js";
import { LEVEL_ATTRIBUTE } from "../layout/visibility.js";
import type { FillDirection } from "../types.js";
import { styleStack } from "./overrideStack.js";
import { bodyOf, needsWrapper, wrap, wrappers, type Property } from "./target.js";

/** How far a level's clip reaches beyond its part, for strokes and markers, in sizes of the part. */
const CLIP_MARGIN = 10;

/**
 * The corners of the filled piece of `bounds`. It reaches `margin` beyond them on each side but the
 * level's own, and on that side too when it is full.
 */
export function filledCorners(
  bounds: SvgRect,
  fraction: number,
  direction: FillDirection,
  margin: number,
): Point[] {
  if (fraction <= 0) return [];
  const filled = resize(bounds, bounds.width + 2 * margin, bounds.height + 2 * margin);
  if (fraction >= 1) return cornersOf(filled);
  const isVertical = direction === "up" || direction === "down";
  const [start, length] = isVertical ? (["y", "height"] as const) : (["x", "width"] as const);
  const empty = margin + bounds[length] * (1 - fraction);
  filled[length] -= empty;
  if (direction === "up" || direction === "left") filled[start] += empty;
  return cornersOf(filled);
}

/** A polygon for use in a definition, with styles that the file's rules for shapes cannot change. */
export function createPolygon(near: Element): SVGGraphicsElement {
  const polygon = createSvg(near, "polygon");
  forceStyle(polygon, {
    display: "inline",
    visibility: "visible",
    stroke: "none",
    opacity: "1",
    "fill-opacity": "1",
  });
  return polygon;
}

export const level: Property = {
  inputs: ["level"],
  // With no data, all of the part shows, in the no-data look.
  isActive: ({ level }) => level !== undefined && !Number.isNaN(level),
  layoutKey: ({ level = 1 }) => level <= 0,
  arrange(target) {
    if (needsWrapper(target.element)) wrap(target.element);
  },
  prepare(target) {
    const { copies, geometry: drawn } = target.context;
    const body = bodyOf(target);
    const geometry = drawn.of(body);
    if (!geometry) return () => {};
    const { bounds } = geometry;
    const clipped = (needsWrapper(body) && wrappers.get(body)) || body;
    const fromDrawing = (clipped === body ? geometry.matrix : geometry.parentMatrix).inverse();
    const margin = CLIP_MARGIN * Math.max(bounds.width, bounds.height);

    const stack = styleStack(clipped, "clip-path");
    const clip = createSvg(body, "clipPath");
    const opening = clip.appendChild(createPolygon(body));
    // A clip's own clip cuts it further, so the one that the file gave the part still holds.
    forceStyle(clip, { "clip-path": stack.fileValue() || "none" });
    let reference: string | undefined;

    return (values) => {
      if (!values) {
        stack.set(target, undefined);
        return clip.remove();
      }
      const corners = filledCorners(bounds, values.level ?? 1, "up", margin);
      opening.setAttribute("points", formatPoints(transformPoints(fromDrawing, corners)));
      clip.setAttribute(LEVEL_ATTRIBUTE, corners.length > 0 ? "" : "empty");
      reference ??= `url(#${copies.define(clip)})`;
      stack.set(target, reference);
    };
  },
};
