import { formatViewBox } from "../reader/size.js";
import { isValidRect } from "../viewBox.js";
import type { SvgRect, SvgSize } from "../types.js";
import { createSvg, forceStyle } from "./build.js";
import type { Drawing } from "./drawing.js";
import { hasLayout } from "./shadow.js";

/** A copy of the drawing, ready to show. */
export interface Picture {
  svg: SVGSVGElement;
  /** Frames the picture by `viewBox`, or else as it comes, and gives its natural size. */
  frame(viewBox: SvgRect | undefined): SvgSize;
}

/** Marks the wrapper that `pinViewport` adds, which is not one of the file's elements. */
export const VIEWPORT_ATTRIBUTE = "data-knurl-viewport";

const RELATIVE_LENGTHS = ["x", "y", "width", "height", "cx", "cy", "r", "x1", "y1", "x2", "y2"];

/** Keeps percentages relative to the file's viewBox, so that zooming moves nothing. */
function pinViewport(svg: SVGSVGElement, { width, height }: SvgRect): void {
  const selector = RELATIVE_LENGTHS.map((name) => `[${name}$="%"]`).join();
  // A wrapper upsets child selectors, so a drawing gets one only if it needs it.
  if (!svg.querySelector(`:is(${selector}):not(filter, mask, linearGradient, radialGradient)`)) {
    return;
  }
  const viewport = createSvg(svg, "svg", { width: `${width}`, height: `${height}` });
  viewport.setAttribute(VIEWPORT_ATTRIBUTE, "");
  forceStyle(viewport, { overflow: "visible" });
  while (svg.firstChild) viewport.append(svg.firstChild);
  svg.append(viewport);
}

/** The viewBox that frames a part, or nothing for the whole. */
function cropOf(drawing: Drawing, elementId: string | undefined, viewBox: SvgRect | undefined) {
  if (viewBox || elementId === undefined || !hasLayout(drawing.template)) return viewBox;
  const bounds = drawing.elements.bounds(elementId);
  return isValidRect(bounds) ? bounds : undefined;
}

/** At the file's own scale, so that a part is as large alone as it is in the whole. */
export function naturalSizeOf(
  drawing: Drawing,
  elementId: string | undefined,
  viewBox: SvgRect | undefined,
): SvgSize {
  const { size, viewBox: whole } = drawing;
  const crop = cropOf(drawing, elementId, viewBox);
  const scale = Math.min(size.width / whole.width, size.height / whole.height);
  return crop ? { width: crop.width * scale, height: crop.height * scale } : size;
}

export function createPicture(
  drawing: Drawing,
  elementId: string | undefined,
  owner = drawing.template.ownerDocument,
): Picture {
  const svg =
    elementId === undefined
      ? owner.importNode(drawing.template, true)
      : drawing.elements.alone(elementId);
  let isPinned = false;

  return {
    svg,
    frame(viewBox) {
      const crop = cropOf(drawing, elementId, viewBox);
      if (crop && !isPinned) pinViewport(svg, drawing.viewBox);
      isPinned ||= crop !== undefined;
      svg.setAttribute("viewBox", formatViewBox(crop ?? drawing.viewBox));
      return naturalSizeOf(drawing, elementId, viewBox);
    },
  };
}
