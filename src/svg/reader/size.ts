import type { SvgRect, SvgSize } from "../types.js";
import { parseViewBox } from "../viewBox.js";
import type { TreeElement } from "./tree.js";

const PIXELS_PER_UNIT: Record<string, number> = {
  "": 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  rem: 16,
  ex: 8,
};

export const formatViewBox = ({ x, y, width, height }: SvgRect): string =>
  `${x} ${y} ${width} ${height}`;

/** A length in CSS pixels. A percentage says nothing about the drawing, so it counts as missing. */
function parseLength(text = ""): number | undefined {
  const [, number, unit = ""] = /^([\d.+-]+(?:e[+-]?\d+)?)([a-z]*)$/i.exec(text.trim()) ?? [];
  const length = Number(number) * (PIXELS_PER_UNIT[unit.toLowerCase()] ?? NaN);
  return length > 0 && length < Infinity ? length : undefined;
}

/** The file's viewBox, or the one that its width and height imply. */
export function declaredViewBox({ attributes }: TreeElement): SvgRect | undefined {
  const width = parseLength(attributes.width);
  const height = parseLength(attributes.height);
  const implied = width && height ? { x: 0, y: 0, width, height } : undefined;
  return parseViewBox(attributes.viewBox) ?? implied;
}

/** The file's width and height. What it leaves out follows from the viewBox. */
export function naturalSize(
  { attributes }: Pick<TreeElement, "attributes">,
  viewBox: SvgRect,
): SvgSize {
  const width = parseLength(attributes.width);
  const height = parseLength(attributes.height);
  return {
    width: width ?? (height ? (height * viewBox.width) / viewBox.height : viewBox.width),
    height: height ?? (width ? (width * viewBox.height) / viewBox.width : viewBox.height),
  };
}
