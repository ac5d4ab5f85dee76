import { isInTopLayer } from "../../shared/topLayer.js";
import type { SvgRect } from "../../svg/types.js";
import { svgDocument, type SvgFileOptions } from "../document.js";
import { createCapture, parentElementOf, styleOf, type ExportWarning } from "./capture.js";
import { embedFonts, embedImages } from "./embed.js";
import { captureForeign, captureHtml } from "./html/captureHtml.js";
import { boundsOf, linearTransform } from "./matrix.js";
import { pageBackground } from "./pageBackground.js";
import { createDrawings, type Drawings } from "./svg/captureSvg.js";

export interface ExportSvgOptions extends SvgFileOptions {
  /**
   * A CSS colour to paint behind the drawing, or "page" for the colour that is behind the element.
   * @default transparent
   */
  background?: string;
  /**
   * Told of each thing that could not be put in the file.
   * @default writes it to the console
   */
  onWarning?: (warning: ExportWarning) => void;
}

/** An overflow below this many pixels does not add a row or a column to the picture. */
const EDGE_TOLERANCE = 0.05;

/** The combined rotation and scale of an element's ancestors, which the picture must not include. */
function linearAround(element: Element): DOMMatrix {
  if (isInTopLayer(element)) return new DOMMatrix();
  const parent = parentElementOf(element);
  return parent ? linearAround(parent).multiply(linearTransform(styleOf(parent))) : new DOMMatrix();
}

/** The rectangle around some screen rectangles, in whole pixels. */
function enclose(extents: DOMRect[], fromScreen: DOMMatrix): SvgRect | undefined {
  const rects = extents
    .filter(({ width, height }) => width > 0 && height > 0)
    .map((extent) => boundsOf(extent, fromScreen));
  if (rects.length === 0) return undefined;
  const minOf = (edge: "left" | "top") =>
    rects.reduce((found, rect) => Math.min(found, rect[edge]), Infinity);
  const maxOf = (edge: "right" | "bottom") =>
    rects.reduce((found, rect) => Math.max(found, rect[edge]), -Infinity);
  const x = Math.floor(minOf("left") + EDGE_TOLERANCE);
  const y = Math.floor(minOf("top") + EDGE_TOLERANCE);
  const right = Math.ceil(maxOf("right") - EDGE_TOLERANCE);
  const bottom = Math.ceil(maxOf("bottom") - EDGE_TOLERANCE);
  return { x, y, width: right - x, height: bottom - y };
}

/** Captures an `svg`, a widget or a whole panel as it looks now, as the text of an SVG file. */
export async function exportSvg(
  element: Element | null,
  {
    onWarning = ({ message }) => console.warn(`Knurl: ${message}`),
    ...options
  }: ExportSvgOptions = {},
): Promise<string> {
  if (!element?.isConnected) {
    throw new TypeError("Knurl: exportSvg needs an element that is on the page.");
  }
  if ((element as Partial<SVGElement>).ownerSVGElement) {
    throw new TypeError("Knurl: exportSvg needs the outer <svg>. Crop it with `viewBox`.");
  }
  const capture = createCapture(onWarning);
  const drawings: Drawings = createDrawings(capture, (foreign) =>
    captureForeign(foreign, { capture, drawings }),
  );
  const linear = linearAround(element);
  const { x, y } = element.getBoundingClientRect();
  const fromScreen = linear.inverse().translate(-x, -y);
  const extents: DOMRect[] = [];

  // The page is read before the first await, so that the picture shows a single moment.
  const content = captureHtml(element, { capture, drawings, linear, fromScreen, extents });
  drawings.defineAll();
  const viewBox = enclose(extents, fromScreen);
  if (!viewBox) throw new TypeError("Knurl: exportSvg needs an element that is displayed.");

  const background = options.background === "page" ? pageBackground(element) : options.background;

  const page = element.ownerDocument;
  const [fonts, urls] = await Promise.all([embedFonts(capture, page), embedImages(capture, page)]);
  return svgDocument(
    { viewBox, content: fonts + capture.finish(content, urls) },
    { ...options, background },
  );
}
