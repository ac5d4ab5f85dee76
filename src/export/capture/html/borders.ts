import { formatNumber, group, tag } from "../../xml.js";
import { pixels, type Capture } from "../capture.js";
import { paint, plainColor } from "../color.js";
import { drawRing, drawShape, formatPoint, inset, isRound, mapSides, SIDES } from "./shapes.js";
import type { RoundedRect, Sides } from "./types.js";

export interface Border {
  width: number;
  /** The `border-style` value. */
  line: string;
  color: string;
}

/** A strip of a border, between two fractions of its width from the outside. */
type Band = [from: number, to: number, color: string];

export const readBorder = (style: CSSStyleDeclaration, prefix: string): Border => ({
  width: pixels(style, `${prefix}-width`),
  line: style.getPropertyValue(`${prefix}-style`),
  color: style.getPropertyValue(`${prefix}-color`),
});

export const isVisibleBorder = ({ width, line, color }: Border): boolean =>
  width > 0 && line !== "none" && line !== "hidden" && plainColor(color).alpha > 0;

function shaded(computed: string): string {
  const { color, alpha } = plainColor(computed);
  const channels = [1, 3, 5].map((at) => Math.round(parseInt(color.slice(at, at + 2), 16) * 0.65));
  return `rgba(${channels.join(", ")}, ${alpha})`;
}

function bandsOf({ width, line, color }: Border, side: number): Band[] {
  const isTopOrLeft = side === 0 || side === 3;
  const [sunk, raised] = isTopOrLeft ? [shaded(color), color] : [color, shaded(color)];
  const halves = (outer: string, inner: string, share: number): Band[] => [
    [0, share, outer],
    [1 - share, 1, inner],
  ];
  if (line === "double" && width >= 3) return halves(color, color, Math.round(width / 3) / width);
  if (line === "groove") return halves(sunk, raised, 0.5);
  if (line === "ridge") return halves(raised, sunk, 0.5);
  if (line === "inset") return [[0, 1, sunk]];
  return [[0, 1, line === "outset" ? raised : color]];
}

const isDashed = ({ line }: Border) => line === "dashed" || line === "dotted";

/** Dashes or dots that fit `length` evenly. An open line has one at each end. */
function dashedStroke({ width, line, color }: Border, length: number, isClosed: boolean) {
  const isThin = width < 3;
  const dash = line === "dotted" ? width : width * (isThin ? 3 : 2);
  const idealGap = line === "dashed" && isThin ? 2 * width : width;
  const freeSpace = isClosed ? length : length - dash;
  const gap = Math.max(
    0,
    freeSpace / Math.max(1, Math.round(freeSpace / (dash + idealGap))) - dash,
  );
  const hasRoundDots = line === "dotted" && width > 3;
  return {
    fill: "none",
    ...paint("stroke", color),
    "stroke-width": width,
    "stroke-dasharray": hasRoundDots ? `0 ${formatNumber(dash + gap)}` : formatPoint(dash, gap),
    "stroke-dashoffset": hasRoundDots ? -width / 2 : undefined,
    "stroke-linecap": hasRoundDots ? "round" : undefined,
  };
}

function perimeterOf({ width, height, radii }: RoundedRect): number {
  const cutByCorners = radii.reduce((sum, [x, y]) => sum + (x + y) * (1 - Math.PI / 4), 0);
  return 2 * (width + height) - cutByCorners;
}

/** The corners of a shape's rectangle, clockwise from the top left. */
const cornersOf = ({ x, y, width, height }: RoundedRect) => [
  formatPoint(x, y),
  formatPoint(x + width, y),
  formatPoint(x + width, y + height),
  formatPoint(x, y + height),
];

/** One side's part of the area between two rectangles, with mitred ends. */
function mitred(outer: RoundedRect, inner: RoundedRect, side: number): string {
  const [outside, inside] = [cornersOf(outer), cornersOf(inner)];
  const next = (side + 1) % 4;
  return `M${[outside[side], outside[next], inside[next], inside[side]].join("L")}Z`;
}

/** Returns a function that gives the shape at a fraction of the border's width from the outside. */
const depthsOf = (edge: RoundedRect, widths: Sides) => (fraction: number) =>
  inset(
    edge,
    mapSides((_, side) => (widths[side] ?? 0) * fraction),
  );

/** Draws a border on all four sides, in the style of one side. */
function drawAround(border: Border, side: number, edge: RoundedRect, widths: Sides): string {
  const at = depthsOf(edge, widths);
  if (isDashed(border)) return drawShape(at(0.5), dashedStroke(border, perimeterOf(at(0.5)), true));
  return bandsOf(border, side)
    .map(([from, to, color]) => drawRing(at(from), at(to), paint("fill", color)))
    .join("");
}

function drawStraightSide(border: Border, side: number, edge: RoundedRect, widths: Sides): string {
  const at = depthsOf(edge, widths);
  if (!isDashed(border)) {
    const strip = ([from, to, color]: Band) =>
      tag("path", { d: mitred(at(from), at(to), side), ...paint("fill", color) });
    return bandsOf(border, side).map(strip).join("");
  }
  const toMiddle = mapSides((_, index) => (index === side ? border.width / 2 : 0));
  const ends = cornersOf(inset(edge, toMiddle));
  const length = side % 2 === 0 ? edge.width : edge.height;
  const d = `M${ends[side]}L${ends[(side + 1) % 4]}`;
  return tag("path", { d, ...dashedStroke(border, length, false) });
}

/** Four borders, from the top clockwise, inside `edge`. */
export function drawBorders(borders: Border[], edge: RoundedRect, capture: Capture): string {
  const [first] = borders;
  if (!first || !borders.some(isVisibleBorder)) return "";
  const widths = mapSides((_, side) => borders[side]?.width ?? 0);
  const isAlike = borders.every(({ line, color }) => line === first.line && color === first.color);
  const isEven = widths.every((width) => width === first.width);
  const isOneLine = isDashed(first)
    ? isEven && isRound(edge)
    : /solid|double|auto/.test(first.line);
  if (isAlike && isOneLine) return drawAround(first, 0, edge, widths);

  // The mitres continue inwards until they meet, so that they also divide rounded corners.
  const [top, right, bottom, left] = widths;
  const meeting = Math.min(edge.width / (left + right), edge.height / (top + bottom));
  const middle = depthsOf(edge, widths)(meeting);
  const sides = SIDES.map((_, side) => {
    const border = borders[side];
    if (!border || !isVisibleBorder(border)) return "";
    if (!isRound(edge)) return drawStraightSide(border, side, edge, widths);
    const share = capture.define("clipPath", {}, tag("path", { d: mitred(edge, middle, side) }));
    return group({ "clip-path": share }, drawAround(border, side, edge, widths));
  });
  return sides.join("");
}
