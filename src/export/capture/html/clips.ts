import { isSet, pixels } from "../capture.js";
import { boundsOf, transformAttribute } from "../matrix.js";
import {
  contentEdge,
  drawShape,
  inset,
  mapSides,
  paddingEdge,
  resolveLength,
  rounded,
} from "./shapes.js";
import type { Clip, Frame, RoundedRect } from "./types.js";

/** A distance in pixels that is large enough to count as unbounded. */
const UNBOUNDED = 100_000;
const PLAIN_INSET = /^inset\(([-\d.px% ]+)\)$/;

export const clipTo = (shape: RoundedRect, { toFile, toScreen }: Frame): Clip => ({
  shape: drawShape(shape, { transform: transformAttribute(toFile) }),
  bounds: boundsOf(shape, toScreen),
});

/** Whether any part of a screen rectangle, or of a margin around it, is inside the clips. */
export function showsThrough(clips: readonly Clip[], rect: DOMRect, margin = 0): boolean {
  let [left, right] = [rect.left - margin, rect.right + margin];
  let [top, bottom] = [rect.top - margin, rect.bottom + margin];
  for (const { bounds } of clips) {
    [left, right] = [Math.max(left, bounds.left), Math.min(right, bounds.right)];
    [top, bottom] = [Math.max(top, bounds.top), Math.min(bottom, bounds.bottom)];
    if (left >= right || top >= bottom) return false;
  }
  return true;
}

export const containsPaint = (style: CSSStyleDeclaration): boolean =>
  /paint|strict|content/.test(style.contain) || isSet(style, "content-visibility", "visible");

/** The edge at which a box clips its content, if it does. */
export function overflowEdge(element: Element, style: CSSStyleDeclaration, frame: Frame) {
  if (/^(inline|table-row.*)$/.test(style.display)) return undefined;
  const { body, documentElement } = element.ownerDocument;
  // The overflow of `html` and `body` applies to the viewport.
  const isPage = element === documentElement || element === body;
  const cuts = (overflow: string) => containsPaint(style) || (!isPage && overflow !== "visible");
  const [across, down] = [cuts(style.overflowX), cuts(style.overflowY)];
  if (!across && !down) return undefined;
  const edge = paddingEdge(style, frame);
  if (across && down) {
    const scrolls = style.overflowX !== "clip" && style.overflowX !== "visible";
    return scrolls ? edge : inset(edge, -pixels(style, "overflow-clip-margin"));
  }
  const open = mapSides((_, side) => ((side % 2 === 0 ? down : across) ? 0 : -UNBOUNDED));
  return inset({ ...edge, radii: rounded(edge).radii }, open);
}

/** The edge at which an image is clipped. */
export const pictureEdge = (style: CSSStyleDeclaration, frame: Frame) =>
  style.overflowX === "visible" ? undefined : contentEdge(style, frame);

export const isDrawnClipPath = ({ clipPath }: CSSStyleDeclaration): boolean =>
  PLAIN_INSET.test(clipPath);

/** The edges at which `clip` and `clip-path: inset()` clip a box and its descendants. */
export function ownEdges(style: CSSStyleDeclaration, frame: Frame): RoundedRect[] {
  const { width, height } = frame;
  const edges: RoundedRect[] = [];
  const rect = /^rect\((.*)\)$/.exec(style.clip)?.[1];
  if (rect && /absolute|fixed/.test(style.position)) {
    const given = rect
      .split(/[, ]+/)
      .map((side) => (side === "auto" ? undefined : parseFloat(side)));
    const [top = 0, right = width, bottom = height, left = 0] = given;
    edges.push(inset(rounded(frame), [top, width - right, height - bottom, left]));
  }
  const insets = PLAIN_INSET.exec(style.clipPath)?.[1];
  if (insets) {
    const [top = "", right = top, bottom = top, left = right] = insets.split(" ");
    const lengths = [top, right, bottom, left];
    const by = mapSides((_, side) => resolveLength(lengths[side] ?? "", side % 2 ? width : height));
    edges.push(inset(rounded(frame), by));
  }
  return edges;
}
