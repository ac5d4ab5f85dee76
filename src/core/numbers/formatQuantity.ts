import { clamp, numberProp } from "../../shared/numbers.js";
import type { PropNames } from "../../shared/splitProps.js";
import { movePoint, orderOf, roundToDigits } from "./decimals.js";
import { prefixFor, takesPrefix } from "./units.js";

export interface UnitOptions {
  /**
   * The symbol of the base unit, such as "Hz". The value, `min`, `max` and `step` stay in it, and the
   * text takes an SI prefix: 12500 is "12.5 kHz".
   * @default none
   */
  unit?: string;
  /**
   * With `unit`, the most digits that the text has, from 1 to 15.
   * @default 6 in a spin box, 4 elsewhere
   */
  significantDigits?: number;
  /**
   * With `unit`, whether the text takes an SI prefix. Levels, percentages and degrees never do.
   * @default true
   */
  siPrefix?: boolean;
}

export const UNIT_OPTIONS: PropNames<UnitOptions> = {
  unit: true,
  significantDigits: true,
  siPrefix: true,
};

export type FormatNumber = (value: number) => string;

/** The significant digits of a readout, unless `significantDigits` says otherwise. */
export const READOUT_DIGITS = 4;

export const resolveDigits = ({ significantDigits }: UnitOptions, fallback: number): number =>
  clamp(Math.round(numberProp("significantDigits", significantDigits, fallback, 0)), 1, 15);

/** Beyond these powers of ten, a number with no prefix has an exponent. */
const MIN_PLAIN_ORDER = -9;
const MAX_PLAIN_ORDER = 17;

/** A value as a number and the prefix that goes with it: 12500 gives "12.5" and "k". */
export function withPrefix(
  value: number,
  { unit = "", siPrefix = true }: UnitOptions,
  digits: number,
  formatNumber: FormatNumber,
): [number: string, prefix: string] {
  if (!Number.isFinite(value)) return [value < 0 ? "-∞" : "∞", ""];
  // Rounded first, so that 999,999.9 is 1 M and not 1000 k.
  const rounded = roundToDigits(value, digits) + 0;
  const order = orderOf(rounded);
  const power = 3 * Math.floor(order / 3);
  const prefix = siPrefix && takesPrefix(unit) ? prefixFor(power) : undefined;
  if (prefix !== undefined) return [formatNumber(movePoint(rounded, -power)), prefix];
  if (order >= MIN_PLAIN_ORDER && order <= MAX_PLAIN_ORDER && order - digits > -20) {
    return [formatNumber(rounded), ""];
  }
  return [`${formatNumber(movePoint(rounded, -order))}e${order}`, ""];
}

/** A value with its prefix and unit, and no trailing zeros: "4.7 µF". */
export function formatWithUnit(
  value: number,
  options: UnitOptions,
  digits: number,
  formatNumber: FormatNumber,
): string {
  const [number, prefix] = withPrefix(value, options, digits, formatNumber);
  const symbol = prefix + (options.unit ?? "");
  // A degree of arc is the one unit that stands close to its number.
  return symbol === "" || symbol === "°" ? number + symbol : `${number} ${symbol}`;
}
