// These are apart from the reader, because SvgImage needs them before the reader has loaded.
import type { SvgRect } from "./types.js";

export const isValidRect = ({ x, y, width, height }: SvgRect): boolean =>
  [x, y, width, height].every(Number.isFinite) && width > 0 && height > 0;

export function parseViewBox(text: string | null | undefined): SvgRect | undefined {
  const parts = text?.trim().split(/[\s,]+/) ?? [];
  const [x = NaN, y = NaN, width = NaN, height = NaN] = parts.map(Number);
  const rect = { x, y, width, height };
  return parts.length === 4 && isValidRect(rect) ? rect : undefined;
}
