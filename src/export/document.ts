import type { SvgRect } from "../svg/types.js";
import { attributeIn, attributeMarkup, escapeXml, formatNumber, tag } from "./xml.js";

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
const PIXELS_PER: Record<string, number> = {
  "": 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 960 / MM_PER_INCH,
  mm: 96 / MM_PER_INCH,
};

export function positive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new RangeError(`Knurl: \`${name}\` must be a finite number above 0, but is ${value}.`);
}

function toRect(viewBox: SvgRect | string): SvgRect {
  const numbers =
    typeof viewBox === "string"
      ? viewBox
          .trim()
          .split(/[\s,]+/)
          .map(Number)
      : [viewBox.x, viewBox.y, viewBox.width, viewBox.height];
  const [x = NaN, y = NaN, width = NaN, height = NaN] = numbers;
  if (numbers.length === 4 && numbers.every(Number.isFinite) && width > 0 && height > 0) {
    return { x, y, width, height };
  }
  throw new RangeError(
    `Knurl: \`viewBox\` must be x, y, and a width and height above 0, but is "${numbers.join(" ")}".`,
  );
}

/** What the start tag of an `svg` says of its size. A relative length says nothing. */
export function measuresIn(startTag: string): Omit<Drawing, "content"> {
  const pixels = (name: string) => {
    const [, number, unit = ""] = /^([\d.]+)(\w*)$/.exec(attributeIn(startTag, name) ?? "") ?? [];
    return Number(number) * (PIXELS_PER[unit] ?? NaN) || undefined;
  };
  const viewBox = attributeIn(startTag, "viewBox");
  return {
    width: pixels("width"),
    height: pixels("height"),
    viewBox: viewBox ? toRect(viewBox) : undefined,
  };
}

/** A size with its missing sides taken from a shape. */
export function completeSize(
  { width, height }: Partial<SvgRect>,
  shape: Pick<SvgRect, "width" | "height">,
) {
  const scale = width ? width / shape.width : height ? height / shape.height : 1;
  return { width: width ?? shape.width * scale, height: height ?? shape.height * scale };
}

function frameOf(drawing: Drawing, { size, viewBox }: SvgFileOptions) {
  const asked: Partial<SvgRect> | undefined =
    typeof size === "object"
      ? { width: positive("size.width", size.width), height: positive("size.height", size.height) }
      : size === undefined
        ? undefined
        : { width: positive("size", size) };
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
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": drawing.content.includes(" xlink:") ? "http://www.w3.org/1999/xlink" : undefined,
    width: length(width),
    height: length(height),
    viewBox: [view.x, view.y, view.width, view.height].map(formatNumber).join(" "),
  });
  // A size of another shape leaves bands beside the view box, and the background fills them too.
  const scale = Math.min(width / view.width, height / view.height);
  const backdrop = {
    x: view.x + (view.width - width / scale) / 2,
    y: view.y + (view.height - height / scale) / 2,
    width: width / scale,
    height: height / scale,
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
