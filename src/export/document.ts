import { SVG_NAMESPACE } from "../svg/reader/namespaces.js";
import { formatViewBox, naturalSize } from "../svg/reader/size.js";
import { parseViewBox } from "../svg/viewBox.js";
import type { TreeElement } from "../svg/reader/tree.js";
import type { SvgRect } from "../svg/types.js";
import { attributeMarkup, escapeXml, formatExactly, formatNumber, tag } from "./xml.js";

export interface SvgFileOptions {
  /**
   * The picture's size in pixels. One number is the width, and the height keeps the shape.
   * @default the drawing's own
   */
  size?: number | { width: number; height: number };
  /**
   * The part to show, in the drawing's units: a rectangle or "x y width height".
   * @default the whole drawing
   */
  viewBox?: SvgRect | string;
  /**
   * The file's title.
   * @default none
   */
  title?: string;
  /**
   * The file's description.
   * @default none
   */
  description?: string;
  /**
   * Dots per inch. With it, the size is written in millimetres, for print.
   * @default none: the size is in pixels
   */
  resolution?: number;
  /**
   * A colour to paint behind the drawing.
   * @default transparent
   */
  background?: string;
}

export interface Drawing {
  content: string;
  /** Markup of further attributes for the root. */
  attributes?: string;
  viewBox?: SvgRect;
  width?: number;
  height?: number;
}

const MM_PER_INCH = 25.4;

export function positive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new RangeError(`Knurl: \`${name}\` must be a finite number above 0, but is ${value}.`);
}

export function toRect(viewBox: SvgRect | string): SvgRect {
  const text = typeof viewBox === "string" ? viewBox : formatViewBox(viewBox);
  const rect = parseViewBox(text);
  if (rect) return rect;
  throw new RangeError(
    `Knurl: \`viewBox\` must be x, y, and a width and height above 0, but is "${text}".`,
  );
}

/** The width and height, in pixels, that an `svg` states. A relative length is ignored. */
export function statedSize(attributes: Record<string, string>): Partial<SvgRect> {
  const root: TreeElement = { type: "element", name: "svg", attributes, children: [] };
  const unknownShape = { x: 0, y: 0, width: NaN, height: NaN };
  const { width, height } = naturalSize(root, unknownShape);
  return { width: width || undefined, height: height || undefined };
}

/** Fills in a missing width or height from the aspect ratio of `shape`. */
export function completeSize(
  { width, height }: Partial<SvgRect>,
  shape: Pick<SvgRect, "width" | "height">,
) {
  let scale = 1;
  if (width) scale = width / shape.width;
  else if (height) scale = height / shape.height;
  return { width: width ?? shape.width * scale, height: height ?? shape.height * scale };
}

function askedSize(size: SvgFileOptions["size"]): Partial<SvgRect> | undefined {
  if (size === undefined) return undefined;
  if (typeof size !== "object") return { width: positive("size", size) };
  return {
    width: positive("size.width", size.width),
    height: positive("size.height", size.height),
  };
}

function frameOf(drawing: Drawing, { size, viewBox }: SvgFileOptions) {
  const asked = askedSize(size);
  const { width = asked?.width, height = asked?.height ?? width } = drawing;
  const view =
    viewBox === undefined
      ? (drawing.viewBox ?? (width && height ? { x: 0, y: 0, width, height } : undefined))
      : toRect(viewBox);
  if (!view) throw new TypeError("Knurl: the drawing has no size. Give a `size` or a `viewBox`.");
  return { view, ...completeSize(asked ?? (viewBox ? {} : drawing), view) };
}

/** The text of a standalone SVG file. */
export function svgDocument(drawing: Drawing, options: SvgFileOptions): string {
  const { title, description, resolution, background } = options;
  const { view, width, height } = frameOf(drawing, options);
  const length = (pixels: number) =>
    resolution === undefined
      ? pixels
      : `${formatNumber((pixels * MM_PER_INCH) / positive("resolution", resolution))}mm`;
  const root = attributeMarkup({
    xmlns: SVG_NAMESPACE,
    "xmlns:xlink": drawing.content.includes(" xlink:") ? "http://www.w3.org/1999/xlink" : undefined,
    width: length(width),
    height: length(height),
    viewBox: [view.x, view.y, view.width, view.height].map(formatExactly).join(" "),
  });
  // A size of another shape leaves bands beside the view box, and the background fills them too.
  const scale = Math.min(width / view.width, height / view.height);
  const backdrop = {
    x: formatExactly(view.x + (view.width - width / scale) / 2),
    y: formatExactly(view.y + (view.height - height / scale) / 2),
    width: formatExactly(width / scale),
    height: formatExactly(height / scale),
  };
  return [
    `<svg${root}${drawing.attributes ?? ""}>`,
    title && tag("title", {}, escapeXml(title)),
    description && tag("desc", {}, escapeXml(description)),
    background && tag("rect", { ...backdrop, fill: background, stroke: "none" }),
    drawing.content,
    "</svg>\n",
  ].join("");
}
