import type { SvgSize } from "../../../svg/types.js";
import { group } from "../../xml.js";
import { onlyShifts, transformAttribute } from "../matrix.js";
import type { Frame, Space } from "./types.js";

/** Browsers lay out in sixty-fourths of a pixel, so anything finer is measurement error. */
export const toLayoutUnit = (length: number): number => Math.round(length * 64) / 64;

export const toPixel = (length: number): number => Math.round(toLayoutUnit(length));

/** The untransformed size of a box whose transformed bounding box is `bounds`. */
function sizeWithin(bounds: DOMRect, linear: DOMMatrix, guessHeight: () => number): SvgSize {
  const [a = 1, b = 0, c = 0, d = 1] = [linear.a, linear.b, linear.c, linear.d].map(Math.abs);
  const determinant = a * d - b * c;
  // Near 45 degrees, boxes of every shape have much the same bounds.
  const isSolvable = Math.abs(determinant) > 0.1 * (a * d + b * c);
  const height = isSolvable ? (a * bounds.height - b * bounds.width) / determinant : guessHeight();
  const width = a > b ? (bounds.width - c * height) / a : (bounds.height - d * height) / b;
  return { width: toLayoutUnit(width) || 0, height: toLayoutUnit(height) || 0 };
}

/**
 * The DOM gives only the axis-aligned bounds of a transformed box, but the two share their centre.
 */
export function locate(bounds: DOMRect, space: Space, guessHeight: () => number): Frame {
  const { width, height } = sizeWithin(bounds, space.linear, guessHeight);
  const toScreen = new DOMMatrix()
    .translate(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2)
    .multiply(space.linear)
    .translate(-width / 2, -height / 2);
  return { width, height, toScreen, toFile: space.fromScreen.multiply(toScreen) };
}

/** The frame of a rectangle that is given in another frame's coordinates. */
export function within(frame: Frame, { x = 0, y = 0, width = 0, height = 0 }: DOMRectInit): Frame {
  const [toScreen, toFile] = [frame.toScreen.translate(x, y), frame.toFile.translate(x, y)];
  return { width, height, toScreen, toFile };
}

/** A box is painted on whole pixels, which keeps its hairlines crisp. */
export function snap(frame: Frame): Frame {
  if (!onlyShifts(frame.toFile)) return frame;
  const { e, f } = frame.toFile;
  // A line that is thinner than a pixel is still painted.
  const length = (start: number, size: number) =>
    Math.max(toPixel(start + size) - toPixel(start), size > 0 ? 1 : 0);
  const size = { width: length(e, frame.width), height: length(f, frame.height) };
  return within(frame, { x: toPixel(e) - e, y: toPixel(f) - f, ...size });
}

/** Positions markup that is written in a frame's own coordinates. */
export const inFrame = ({ toFile }: Frame, markup: string): string =>
  group({ transform: transformAttribute(toFile) }, markup);
