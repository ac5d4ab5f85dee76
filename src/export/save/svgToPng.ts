import { schemeOf } from "../../svg/dom/pageScheme.js";
import { resolveLimits } from "../../svg/limits.js";
import { parseViewBox } from "../../svg/viewBox.js";
import { parseXml } from "../../svg/reader/xml.js";
import { elementsOf, type TreeElement } from "../../svg/reader/tree.js";
import type { SvgSize } from "../../svg/types.js";
import { completeSize, positive, statedSize } from "../document.js";

export interface SvgToPngOptions {
  /**
   * Pixels in the PNG for each CSS pixel of the SVG.
   * @default 1
   */
  scale?: number;
  /**
   * A CSS colour to paint behind the picture.
   * @default transparent
   */
  background?: string;
}

/** The size that a browser gives an SVG image that states none. */
const DEFAULT_SIZE = { width: 300, height: 150 };

function failure(reason: string, cause: unknown): Error {
  return new Error(`Knurl: svgToPng could not draw the SVG. ${reason}`, { cause });
}

function parse(svg: string): TreeElement {
  try {
    const text = svg.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    return parseXml(text, resolveLimits({ trusted: true }), (reference) => reference);
  } catch (cause) {
    throw failure((cause as Error).message, cause);
  }
}

async function decode(svg: string, hasLabels: boolean): Promise<HTMLImageElement> {
  const image = new Image();
  // From a blob: URL, a drawing with a foreignObject would make the canvas unreadable.
  const scheme = hasLabels ? "data:" : "blob:";
  image.src = hasLabels
    ? `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`
    : URL.createObjectURL(new Blob([svg], { type: "image/svg+xml;charset=utf-8" }));
  try {
    await image.decode();
    return image;
  } catch (cause) {
    throw failure(`Check that it has an xmlns, and that \`img-src\` allows ${scheme}.`, cause);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/**
 * A file with light and dark styles takes the colour scheme of its `img`, which must be in the
 * page.
 */
function drawInPageScheme(
  image: HTMLImageElement,
  context: CanvasRenderingContext2D,
  size: SvgSize,
): void {
  const page = document.documentElement;
  image.style.cssText = `position:fixed;visibility:hidden;color-scheme:${schemeOf(page)}`;
  page.append(image);
  try {
    // It has a scheme only once it is laid out.
    image.getBoundingClientRect();
    // Scaling the context, as a high-density screen does, keeps the weight of a non-scaling stroke.
    context.scale(context.canvas.width / size.width, context.canvas.height / size.height);
    context.drawImage(image, 0, 0, size.width, size.height);
  } finally {
    image.remove();
  }
}

/** Draws the text of an SVG file as a PNG, in the browser. */
export async function svgToPng(
  svg: string,
  { scale = 1, background }: SvgToPngOptions = {},
): Promise<Blob> {
  if (typeof document === "undefined") throw new Error("Knurl: svgToPng needs a browser.");
  positive("scale", scale);
  if (background && !CSS.supports("color", background)) {
    throw new TypeError(`Knurl: \`background\` must be a CSS colour, but is "${background}".`);
  }
  if (typeof svg !== "string") {
    throw new TypeError("Knurl: svgToPng needs the text of an SVG file. Is an `await` missing?");
  }
  const root = parse(svg);
  const hasLabels = elementsOf(root).some(({ name }) => name === "foreignObject");
  const image = await decode(svg, hasLabels);
  // For a file with only a viewBox, engines make up different sizes.
  const shape = parseViewBox(root.attributes.viewBox) ?? DEFAULT_SIZE;
  const size = completeSize(statedSize(root.attributes), shape);
  const canvas = document.createElement("canvas");
  const width = (canvas.width = Math.max(1, Math.round(size.width * scale)));
  const height = (canvas.height = Math.max(1, Math.round(size.height * scale)));
  const context = canvas.getContext("2d");
  if (context && background) {
    context.fillStyle = background;
    context.fillRect(0, 0, width, height);
  }
  if (context) drawInPageScheme(image, context, size);
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (png) return png;
  throw new RangeError(`Knurl: ${width} by ${height} pixels is more than this browser can draw.`);
}
