// A fill level is a pattern in place of a shape's fill: the file's own paint, with the liquid over
// it. The shape itself stays, so its outline and the labels over it are drawn as before.
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { createSvg, forceStyle } from "../../svg/dom/build.js";
import { hasLayout } from "../../svg/dom/shadow.js";
import { formatViewBox } from "../../svg/reader/size.js";
import type { SvgRect } from "../../svg/types.js";
import type { ShapeGeometry } from "../layout/drawnGeometry.js";
import { joinLines } from "../layout/joinLines.js";
import {
  boundingRect,
  cornersOf,
  distance,
  formatPoints,
  resize,
  transformPoints,
  union,
} from "../layout/rects.js";
import type { Values } from "../values.js";
import { createPolygon, filledCorners } from "./level.js";
import { fileStyle, styleStack } from "./overrideStack.js";
import { hatchPaint } from "./paint.js";
import {
  contentOf,
  generated,
  hasFill,
  hasStroke,
  LAYERS,
  separateUses,
  type Painted,
  type Property,
  type Target,
  type Writer,
} from "./target.js";

const DEFAULT_LIQUID = "var(--knurl-accent, #2563eb)";
const TRACE_STEPS = 32;
/** Joining lines costs the square of their number, so only this many of the longest are joined. */
const MAX_JOINED_LINES = 64;

type Shape = Painted & ShapeGeometry;

/** An area to fill. */
interface Region extends Pick<ShapeGeometry, "box" | "bounds" | "matrix"> {
  element: Element;
  /** The paint of the empty part. */
  fill: string;
  /** For an element that we add: the parent that it goes first in, behind the lines and labels. */
  parent?: Element | null;
}

const areaOf = (rect: SvgRect | undefined) => (rect ? rect.width * rect.height : 0);
const sizeOf = ({ width, height }: SvgRect) => Math.max(width, height);

function isOpen(shape: Shape): boolean {
  if (/^(rect|circle|ellipse|polygon)$/.test(shape.element.localName)) return false;
  const [start, end] = shape.trace(1);
  return !start || !end || distance(start, end) > sizeOf(shape.bounds) / 100;
}

/** One region for an outline that is drawn as separate lines. */
function regionBetween(lines: Shape[]): Region[] {
  const longest = [...lines].sort((a, b) => sizeOf(b.bounds) - sizeOf(a.bounds));
  const outline = joinLines(
    longest.slice(0, MAX_JOINED_LINES).map((line) => line.trace(TRACE_STEPS)),
  );
  const [first] = lines;
  const points = first ? transformPoints(first.parentMatrix.inverse(), outline) : [];
  const [box, bounds] = [boundingRect(points), boundingRect(outline)];
  if (!first || !box || !bounds) return [];
  const element = createPolygon(first.element);
  element.setAttribute("points", formatPoints(points));
  element.style.removeProperty("visibility");
  const { parentElement: parent } = first.element;
  return [{ element, parent, box, bounds, matrix: first.parentMatrix, fill: "none" }];
}

/** An unfilled outline may be drawn over its labels, so a copy behind them takes the fill. */
function regionOf(shape: Shape, target: Target): Region {
  const { element } = shape;
  if (hasFill(shape)) {
    return fileStyle(element, "fill-opacity") === "0" ? { ...shape, fill: "none" } : shape;
  }
  if (element === target.element || !element.previousElementSibling) return shape;
  const copy = element.cloneNode() as SVGElement;
  copy.removeAttribute("id");
  forceStyle(copy, { stroke: "none", marker: "none" });
  return { ...shape, element: copy, parent: element.parentElement };
}

function findRegions(target: Target): Region[] {
  const geometries = target.context.geometry.of(target.element)?.shapes() ?? [];
  const all = contentOf(target).shapes.flatMap((shape, index) => {
    const geometry = geometries[index];
    return geometry ? { ...shape, ...geometry } : [];
  });
  const painted = all.filter((shape) => hasFill(shape) || hasStroke(shape));
  const shapes = painted.length > 0 ? painted : all;
  const lines = new Set(shapes.filter((shape) => !hasFill(shape) && isOpen(shape)));
  const largest = shapes.reduce((area, { bounds }) => Math.max(area, areaOf(bounds)), 0);
  const closed = shapes.filter((shape) => !lines.has(shape) && areaOf(shape.box) > 0);
  const closedArea = areaOf(union(closed.map(({ bounds }) => bounds)));

  const regions = closed.map((shape) => regionOf(shape, target));
  // Open lines are details, unless they enclose much more than the closed shapes do.
  if (areaOf(union([...lines].map(({ bounds }) => bounds))) <= 2 * closedArea) return regions;
  const main = [...lines].find(({ bounds }) => areaOf(bounds) === largest);
  const isOneOutline = main && largest > 0.8 * areaOf(union(shapes.map(({ bounds }) => bounds)));
  const enclosed = isOneOutline ? [regionOf(main, target)] : regionBetween([...lines]);
  const isReal = areaOf(enclosed[0]?.bounds) > closedArea;
  return isReal ? [...enclosed, ...regions] : regions;
}

let canvas: CanvasRenderingContext2D | null | undefined;

/** Compares colours however they are spelt, by having a canvas normalise them. */
function isSameColor(a: string, b: string): boolean {
  const context = (canvas ??= document.createElement("canvas").getContext("2d"));
  const normalise = (color: string, ifInvalid: string) => {
    if (!context) return color;
    context.fillStyle = ifInvalid;
    context.fillStyle = color;
    return context.fillStyle;
  };
  return a === b || normalise(a, "#000001") === normalise(b, "#000002");
}

function regionWriter(region: Region, whole: SvgRect, target: Target): Writer {
  const { element, box, fill, parent } = region;
  const owner = { ...target, layer: LAYERS.fillLevel };
  // The tile is larger than the shape, so that the next tile does not bleed into its edge.
  const tile = resize(box, box.width * 1.25, box.height * 1.25);
  const pattern = createSvg(element, "pattern", {
    patternUnits: "userSpaceOnUse",
    viewBox: formatViewBox(tile),
    ...Object.fromEntries(Object.entries(tile).map(([name, value]) => [name, `${value}`])),
  });
  const [background, liquid] = [createPolygon(element), createPolygon(element)];
  // A gradient is relative to the bounds of what it fills.
  background.setAttribute("points", formatPoints(cornersOf(fill.startsWith("url") ? box : tile)));
  pattern.append(background, liquid);
  const fromDrawing = region.matrix.inverse();
  const isClear = fileStyle(element, "fill-opacity") === "0";
  let reference: string | undefined;
  let shownColor: string | undefined;

  function setColor(color: string): void {
    shownColor = color;
    forceStyle(liquid, { fill: color });
    // Over its own colour, the liquid would make a tank look full.
    forceStyle(background, { fill: isSameColor(color, fill) ? "none" : fill });
  }

  function paintFor({ fillLevel = 0, fillDirection = "up", fill: given }: Values): string {
    if (Number.isNaN(fillLevel)) return hatchPaint(target.context);
    const color = given ?? (fill === "none" ? DEFAULT_LIQUID : fill);
    if (color !== shownColor) setColor(color);
    const corners = filledCorners(whole, fillLevel, fillDirection, sizeOf(whole) / 20);
    liquid.setAttribute("points", formatPoints(transformPoints(fromDrawing, corners)));
    return (reference ??= `url(#${target.context.copies.define(pattern)})`);
  }

  if (parent) generated.add(element);
  return (values) => {
    styleStack(element, "fill").set(owner, values && paintFor(values));
    if (isClear) styleStack(element, "fill-opacity").set(owner, values && "1");
    if (!values) pattern.remove();
    if (parent && !values) element.remove();
    else if (parent && !element.parentNode) parent.prepend(element);
  };
}

export const fillLevel: Property = {
  inputs: ["fillLevel", "fillDirection", "fill"],
  isActive: (values) => values.fillLevel !== undefined,
  arrange: separateUses,
  prepare(target) {
    const regions = findRegions(target);
    const whole = union(regions.map(({ bounds }) => bounds));
    if (
      HAS_ENV &&
      process.env.NODE_ENV !== "production" &&
      !whole &&
      hasLayout(target.context.picture.svg)
    ) {
      warnOnce(`"${target.name}" has no outline for \`fillLevel\` to fill.`);
    }
    const writers = whole ? regions.map((region) => regionWriter(region, whole, target)) : [];
    return (values) => writers.forEach((write) => write(values));
  },
};
