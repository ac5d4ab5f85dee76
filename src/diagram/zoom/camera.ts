// The arithmetic of pan and zoom. A view is the rectangle of user units that fills the box, and a
// point in the box is given in fractions of the box's sides.
import { clamp } from "../../shared/numbers.js";
import type { Zoom } from "../../svg/dom/frame.js";
import type { SvgRect, SvgSize, SvgViewOptions } from "../../svg/types.js";
import { resize, type Point } from "../layout/rects.js";

export const MAX_ZOOM = 64;

const ALIGNMENTS: Record<string, number> = { Min: 0, Max: 1 };

export interface Viewport {
  /** The drawing's viewBox. */
  drawing: SvgRect;
  /** The view before any pan or zoom. */
  home: SvgRect;
}

interface Layout {
  box: SvgSize;
  /** The picture's natural size, whose shape may differ from its viewBox's. */
  natural: SvgSize;
  fit: SvgViewOptions["fit"];
  viewBox: SvgRect;
  preserveAspectRatio: string;
}

function fitted(shape: SvgSize, into: SvgSize, fit: SvgViewOptions["fit"]): SvgSize {
  if (fit === "fill") return into;
  const choose = fit === "cover" ? Math.max : Math.min;
  const scale = choose(into.width / shape.width, into.height / shape.height);
  return { width: shape.width * scale, height: shape.height * scale };
}

export function viewportOf({ box, natural, fit, viewBox, preserveAspectRatio }: Layout): Viewport {
  const picture = fitted(natural, box, fit);
  const innerFit = preserveAspectRatio.includes("slice") ? "cover" : "contain";
  const content = fitted(
    viewBox,
    picture,
    preserveAspectRatio.includes("none") ? "fill" : innerFit,
  );

  function axis(start: "x" | "y", side: "width" | "height"): [start: number, length: number] {
    const edge = new RegExp(`${start}(Min|Max)`, "i").exec(preserveAspectRatio)?.[1];
    const alignment = ALIGNMENTS[edge ?? ""] ?? 0.5;
    const gap = (box[side] - picture[side]) / 2 + (picture[side] - content[side]) * alignment;
    const unitsPerPixel = viewBox[side] / content[side];
    return [viewBox[start] - gap * unitsPerPixel, box[side] * unitsPerPixel];
  }

  const [[x, width], [y, height]] = [axis("x", "width"), axis("y", "height")];
  return { drawing: viewBox, home: { x, y, width, height } };
}

/** The smallest view that shows all of a rectangle. */
export function viewAround({ home }: Viewport, rect: SvgRect): SvgRect {
  const { width, height } = fitted(home, rect, "cover");
  return resize(rect, width, height);
}

export const zoomOf = ({ home }: Viewport, view: SvgRect): Zoom => ({
  scale: home.width / view.width,
  x: (home.x - view.x) / view.width,
  y: (home.y - view.y) / view.height,
});

/** Along each side, the view stays inside the drawing, or else the drawing stays inside the view. */
export function keepInView({ drawing, home }: Viewport, view: SvgRect): SvgRect {
  function axis(start: "x" | "y", side: "width" | "height"): number {
    const isAtHome = view[side] >= home[side];
    const slack = drawing[side] - view[side];
    // Rounding must not make a drawing that just fits look larger than the view.
    if (isAtHome && slack < view[side] * 1e-6) return home[start];
    return clamp(
      view[start],
      drawing[start] + Math.min(0, slack),
      drawing[start] + Math.max(0, slack),
    );
  }
  return { ...view, x: axis("x", "width"), y: axis("y", "height") };
}

/** Moves the drawing by fractions of the box. */
export const panned = (view: SvgRect, by: Point): SvgRect => ({
  ...view,
  x: view.x - by.x * view.width,
  y: view.y - by.y * view.height,
});

/** Enlarges the drawing by `factor`, within the limits. What is at `point` stays there. */
export function zoomed({ home }: Viewport, view: SvgRect, factor: number, point: Point): SvgRect {
  const exact = clamp((home.width / view.width) * factor, 1, MAX_ZOOM);
  // A step in and a step out must come back to 1, whatever their rounding.
  const scale = exact < 1 + 1e-6 ? 1 : exact;
  const [width, height] = [home.width / scale, home.height / scale];
  const x = view.x + (view.width - width) * point.x;
  return { x, y: view.y + (view.height - height) * point.y, width, height };
}

/** The shortest pan that shows a rectangle, or that fills the view with one too large to show. */
export function revealing(view: SvgRect, target: SvgRect): SvgRect {
  function shift(start: number, length: number): number {
    const margin = clamp((1 - length) / 2, 0, 0.05);
    const [toStart, toEnd] = [margin - start, 1 - margin - start - length];
    const isInView = start >= 0 && start + length <= 1;
    return isInView ? 0 : clamp(0, Math.min(toStart, toEnd), Math.max(toStart, toEnd));
  }
  return panned(view, { x: shift(target.x, target.width), y: shift(target.y, target.height) });
}
