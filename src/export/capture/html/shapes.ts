import type { SvgSize } from "../../../svg/types.js";
import { formatNumber, tag, type Attributes } from "../../xml.js";
import { pixels } from "../capture.js";
import type { RoundedRect, Sides } from "./types.js";

export const SIDES = ["top", "right", "bottom", "left"] as const;
const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"];

export const mapSides = (value: (side: string, index: number) => number): Sides =>
  SIDES.map(value) as Sides;

export const borderWidths = (style: CSSStyleDeclaration): Sides =>
  mapSides((side) => pixels(style, `border-${side}-width`));

/** Splits a computed value at each separator that is outside parentheses. */
export function splitValue(value: string, separator: string): string[] {
  const parts: string[] = [];
  let part = "";
  let depth = 0;
  for (const character of value) {
    if (character === "(") depth++;
    if (character === ")") depth--;
    if (character !== separator || depth > 0) part += character;
    else {
      parts.push(part.trim());
      part = "";
    }
  }
  return [...parts, part.trim()];
}

/** A computed length in pixels: `4px`, `50%` or `calc(100% - 4px)`. */
export function resolveLength(length: string, whole: number): number {
  let sum = 0;
  for (const [, minus, number, unit] of length.matchAll(/(- )?(-?[\d.]+(?:e[+-]?\d+)?)(px|%)/g)) {
    const term = unit === "%" ? (Number(number) * whole) / 100 : Number(number);
    sum += minus ? -term : term;
  }
  return sum;
}

export const rounded = ({ width, height }: SvgSize, radius = 0): RoundedRect => ({
  x: 0,
  y: 0,
  width,
  height,
  radii: CORNERS.map(() => [radius, radius]),
});

/** The outer edge of a box's border. Radii that would overlap shrink together. */
export function borderEdge(style: CSSStyleDeclaration, { width, height }: SvgSize): RoundedRect {
  const radii = CORNERS.map((corner): [number, number] => {
    const value = style.getPropertyValue(`border-${corner}-radius`);
    const [across = "", down = across] = splitValue(value, " ");
    return [resolveLength(across, width), resolveLength(down, height)];
  });
  const ratios = SIDES.map((_, side) => {
    const axis = side % 2;
    const needed = (radii[side]?.[axis] ?? 0) + (radii[(side + 1) % 4]?.[axis] ?? 0);
    return needed > 0 ? (axis === 0 ? width : height) / needed : 1;
  });
  const scale = Math.min(1, ...ratios);
  return { x: 0, y: 0, width, height, radii: radii.map(([x, y]) => [x * scale, y * scale]) };
}

/** Shrinks a shape by `by`, or grows it if that is negative. Square corners stay square. */
export function inset(shape: RoundedRect, by: Sides | number): RoundedRect {
  const [top, right, bottom, left] = typeof by === "number" ? mapSides(() => by) : by;
  const shrink = (radius: number, step: number) => (radius > 0 ? Math.max(0, radius - step) : 0);
  return {
    x: shape.x + left,
    y: shape.y + top,
    width: Math.max(0, shape.width - left - right),
    height: Math.max(0, shape.height - top - bottom),
    radii: shape.radii.map(([across, down], corner) => [
      shrink(across, corner === 0 || corner === 3 ? left : right),
      shrink(down, corner < 2 ? top : bottom),
    ]),
  };
}

export const paddingEdge = (style: CSSStyleDeclaration, size: SvgSize): RoundedRect =>
  inset(borderEdge(style, size), borderWidths(style));

export const contentEdge = (style: CSSStyleDeclaration, size: SvgSize): RoundedRect =>
  inset(
    paddingEdge(style, size),
    mapSides((side) => pixels(style, `padding-${side}`)),
  );

export const isRound = ({ radii }: RoundedRect): boolean => radii.some(([x, y]) => x > 0 && y > 0);

export const formatPoint = (...numbers: number[]): string => numbers.map(formatNumber).join(" ");

export function pathOf({ x, y, width, height, radii }: RoundedRect): string {
  const [right, bottom] = [x + width, y + height];
  const corners = radii.map(([across, down], corner) => {
    const [cornerX, stepX] = corner === 0 || corner === 3 ? [x, across] : [right, -across];
    const [cornerY, stepY] = corner < 2 ? [y, down] : [bottom, -down];
    const command = corner === 0 ? "M" : "L";
    if (across === 0 || down === 0) return command + formatPoint(cornerX, cornerY);
    const ends = [formatPoint(cornerX, cornerY + stepY), formatPoint(cornerX + stepX, cornerY)];
    const [from, to] = corner % 2 === 0 ? ends : ends.reverse();
    return `${command}${from}A${formatPoint(across, down)} 0 0 1 ${to}`;
  });
  return `${corners.join("")}Z`;
}

/** A `rect` where one will do, since that stays a rectangle in a drawing program. */
export function drawShape(shape: RoundedRect, attributes: Attributes): string {
  const { radii, ...rect } = shape;
  const [rx = 0, ry = 0] = radii[0] ?? [];
  if (radii.some(([across, down]) => across !== rx || down !== ry)) {
    return tag("path", { d: pathOf(shape), ...attributes });
  }
  const corners = isRound(shape) ? { rx, ry: ry === rx ? undefined : ry } : {};
  return tag("rect", { ...rect, ...corners, ...attributes });
}

/** Draws the area between two shapes. */
export const drawRing = (outer: RoundedRect, inner: RoundedRect, attributes: Attributes): string =>
  tag("path", { d: pathOf(outer) + pathOf(inner), "fill-rule": "evenodd", ...attributes });

/** The content of a clip path that excludes `hole`, and includes `reach` pixels around it. */
export const clipExcluding = (hole: RoundedRect, reach: number): string =>
  drawRing(inset(hole, -reach), hole, { "fill-rule": undefined, "clip-rule": "evenodd" });
