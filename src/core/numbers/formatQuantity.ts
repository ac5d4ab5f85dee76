import { decimalPlaces, movePoint, orderOf, roundToDigits, roundToPlaces } from "./decimals.js";
import {
  MAX_SHOWN_DECIMALS,
  resolveNotation,
  type Notation,
  type UnitOptions,
} from "./notation.js";
import { prefixFor } from "./units.js";

export { UNIT_OPTIONS, type UnitOptions } from "./notation.js";

export type FormatNumber = (value: number) => string;

/** Outside these sizes, a number is written with an exponent. */
const MIN_PLAIN = 1e-9;
const MAX_PLAIN = 1e18;

/** A rounded value as a number of some prefix: 12500 is 12.5 of "k", whose power is 3. */
interface ScaledValue {
  number: number;
  prefix: string;
  power: number;
}

/** Chooses the prefix of a finite value, and rounds it to the fixed decimals or else to `digits`. */
export function scaleValue(value: number, notation: Notation, digits: number): ScaledValue {
  const order = orderOf(value);
  function scaleTo(power: number, prefix: string): ScaledValue {
    const number = roundToPlaces(value, notation.decimals ?? digits - 1 - order + power, -power);
    // The largest numbers would be rounded up to infinity.
    return { number: Number.isFinite(number) ? number : movePoint(value, -power), prefix, power };
  }
  function scaleToPrefix(power: number): ScaledValue {
    const prefix = prefixFor(power);
    return prefix === undefined ? scaleTo(0, "") : scaleTo(power, prefix);
  }
  if (notation.prefix !== undefined) return scaleTo(notation.power, notation.prefix);
  const power = 3 * Math.floor(order / 3);
  const scaled = scaleToPrefix(power);
  // Rounding can carry into the next prefix: 999,999.9 is 1 M and not 1000 k.
  return Math.abs(scaled.number) >= 1000 ? scaleToPrefix(power + 3) : scaled;
}

/** The value that the text of a value stands for. */
export function roundAsShown(value: number, notation: Notation, digits: number): number {
  if (!Number.isFinite(value) || notation.decimals === undefined) {
    return roundToDigits(value, digits);
  }
  const { number, power } = scaleValue(value, notation, digits);
  return movePoint(number, power);
}

/** Writes a number that is already rounded, with trailing zeros in the formatter's own digits. */
function padDecimals(number: number, decimals: number, formatNumber: FormatNumber): string {
  // `String` would write 1e-7. Past 15 digits, `toFixed` would show binary noise.
  if (formatNumber === String && Math.abs(number) < 1) return number.toFixed(decimals);
  const text = formatNumber(number);
  const places = decimalPlaces(number);
  if (places >= decimals) return text;
  const [zero = "0", mark = "."] = formatNumber(0.5);
  return text + (places === 0 ? mark : "") + zero.repeat(decimals - places);
}

function writeNumber(number: number, { decimals }: Notation, formatNumber: FormatNumber): string {
  const size = Math.abs(number);
  if (size < MAX_PLAIN) {
    if (decimals !== undefined) return padDecimals(number, decimals, formatNumber);
    const isShort = size >= 1e-3 || decimalPlaces(number) <= MAX_SHOWN_DECIMALS;
    if (size === 0 || (size >= MIN_PLAIN && isShort)) return formatNumber(number);
  }
  const order = orderOf(number);
  return `${formatNumber(movePoint(number, -order))}e${order}`;
}

/** A value as a number and the prefix that goes with it: 12500 gives "12.5" and "k". */
export function withPrefix(
  value: number,
  notation: Notation,
  digits: number,
  formatNumber: FormatNumber,
): [number: string, prefix: string] {
  if (!Number.isFinite(value)) return [value < 0 ? "-∞" : "∞", notation.prefix ?? ""];
  const { number, prefix } = scaleValue(value, notation, digits);
  return [writeNumber(number, notation, formatNumber), prefix];
}

/** A value with its prefix and unit: "4.7 µF". */
export function formatInNotation(
  value: number,
  notation: Notation,
  digits: number,
  formatNumber: FormatNumber,
): string {
  const [number, prefix] = withPrefix(value, notation, digits, formatNumber);
  const symbol = prefix + notation.unit;
  // A degree of arc is the one unit that has no space before it.
  return symbol === "" || symbol === "°" ? number + symbol : `${number} ${symbol}`;
}

/** `formatInNotation` for a single value, where resolving the options once would save nothing. */
export const formatWithUnit = (
  value: number,
  options: UnitOptions,
  digits: number,
  formatNumber: FormatNumber,
): string => formatInNotation(value, resolveNotation(options), digits, formatNumber);
