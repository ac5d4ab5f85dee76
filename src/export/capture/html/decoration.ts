// What CSS paints for a box itself: shadows, background, borders and outline.
import { group } from "../../xml.js";
import { pixels, type Capture } from "../capture.js";
import { paint, plainColor } from "../color.js";
import { boundsOf } from "../matrix.js";
import { drawBorders, isVisibleBorder, readBorder, type Border } from "./borders.js";
import { nativeBorder } from "./controls.js";
import { inFrame } from "./frame.js";
import { drawShadow, readShadows } from "./shadows.js";
import {
  clipExcluding,
  borderEdge,
  contentEdge,
  drawShape,
  inset,
  mapSides,
  rounded,
  SIDES,
} from "./shapes.js";
import type { Frame, RoundedRect } from "./types.js";

interface BoxStyle {
  edge: RoundedRect;
  borders: Border[];
  /** Where the border is not drawn. */
  gap?: RoundedRect;
}

const bordersOf = (style: CSSStyleDeclaration) =>
  SIDES.map((side) => readBorder(style, `border-${side}`));

export const hasDecoration = (style: CSSStyleDeclaration): boolean =>
  plainColor(style.backgroundColor).alpha > 0 ||
  [...bordersOf(style), readBorder(style, "outline")].some(isVisibleBorder) ||
  readShadows(style).length > 0;

/** Where an inline box is broken across lines, it has no border and no round corner. */
function openSide({ edge, borders }: BoxStyle, side: "left" | "right"): BoxStyle {
  const index = SIDES.indexOf(side);
  const isOpen = (corner: number) => corner === index || corner === (index + 1) % 4;
  return {
    edge: { ...edge, radii: edge.radii.map((radii, corner) => (isOpen(corner) ? [0, 0] : radii)) },
    borders: borders.map((border, at) => (at === index ? { ...border, width: 0 } : border)),
  };
}

/** A fieldset's top border runs through the middle of its legend, and stops for it. */
function aroundLegend({ edge, borders }: BoxStyle, legend: Element, frame: Frame): BoxStyle {
  const place = boundsOf(legend.getBoundingClientRect(), frame.toScreen.inverse());
  const drop = Math.round(Math.max(0, place.height - (borders[0]?.width ?? 0)) / 2);
  return {
    edge: { ...edge, y: drop, height: edge.height - drop },
    borders,
    gap: { ...rounded(place), x: place.x, y: place.y },
  };
}

function boxStyleOf(element: Element, style: CSSStyleDeclaration, frame: Frame): BoxStyle {
  const native = nativeBorder(element, style);
  if (native) return { edge: rounded(frame, 2), borders: SIDES.map(() => native) };
  const appearance = { edge: borderEdge(style, frame), borders: bordersOf(style) };
  if (style.borderCollapse === "collapse" && /^table-(?!caption)/.test(style.display)) {
    // Collapsed borders straddle the lines of the grid.
    const halves = mapSides((_, side) => {
      const half = (appearance.borders[side]?.width ?? 0) / 2;
      return side === 0 || side === 3 ? -Math.ceil(half) : -Math.floor(half);
    });
    return { ...appearance, edge: inset(rounded(frame), halves) };
  }
  const legend = element.localName === "fieldset" && element.querySelector(":scope > legend");
  const isInBorder = legend && legend.matches(":not([hidden])") && legend.clientHeight > 1;
  return isInBorder ? aroundLegend(appearance, legend, frame) : appearance;
}

function drawBoxStyle(
  appearance: BoxStyle,
  style: CSSStyleDeclaration,
  frame: Frame,
  capture: Capture,
): string {
  const { edge, borders, gap } = appearance;
  const padding = inset(
    edge,
    mapSides((_, side) => borders[side]?.width ?? 0),
  );
  const shadows = (isInset: boolean) =>
    readShadows(style)
      .filter((shadow) => shadow.isInset === isInset)
      .map((shadow) => drawShadow(shadow, isInset ? padding : edge, capture))
      .join("");
  const { backgroundClip, backgroundColor } = style;
  let painted = edge;
  if (backgroundClip.endsWith("padding-box")) painted = padding;
  if (backgroundClip.endsWith("content-box")) painted = contentEdge(style, frame);
  const isFilled = plainColor(backgroundColor).alpha > 0 && !backgroundClip.endsWith("text");
  const besideGap =
    gap && capture.define("clipPath", {}, clipExcluding(gap, edge.width + edge.height));
  return [
    shadows(false),
    isFilled ? drawShape(painted, paint("fill", backgroundColor)) : "",
    shadows(true),
    group({ "clip-path": besideGap }, drawBorders(borders, edge, capture)),
  ].join("");
}

/** Draws everything behind an element's content. An inline box has a frame for each of its lines. */
export function drawBackground(
  element: Element,
  style: CSSStyleDeclaration,
  frames: Frame[],
  capture: Capture,
): string {
  const [start, end] =
    style.direction === "rtl" ? (["right", "left"] as const) : (["left", "right"] as const);
  const isCloned = ["box-decoration-break", "-webkit-box-decoration-break"].some(
    (name) => style.getPropertyValue(name) === "clone",
  );
  const isSliced = style.display === "inline" && !isCloned;
  const pieces = frames.map((frame, index) => {
    let appearance = boxStyleOf(element, style, frame);
    if (isSliced && index > 0) appearance = openSide(appearance, start);
    if (isSliced && index < frames.length - 1) appearance = openSide(appearance, end);
    return inFrame(frame, drawBoxStyle(appearance, style, frame, capture));
  });
  return pieces.join("");
}

export function drawOutline(style: CSSStyleDeclaration, frames: Frame[], capture: Capture): string {
  const outline = readBorder(style, "outline");
  if (!isVisibleBorder(outline)) return "";
  const borders = SIDES.map(() => outline);
  const distance = pixels(style, "outline-offset") + outline.width;
  const around = (frame: Frame) =>
    inFrame(frame, drawBorders(borders, inset(borderEdge(style, frame), -distance), capture));
  return frames.map(around).join("");
}
