import { isRoundingError, MAX_DIGITS, orderOf } from "./decimals.js";
import { formatInNotation, type FormatNumber } from "./formatQuantity.js";
import { resolveDigits, resolveNotation, type UnitOptions } from "./notation.js";

/** The significant digits of a readout, unless it is given or needs another number. */
const DEFAULT_DIGITS = 4;

/** What a widget's range adds to the way in which its values are written. */
export interface ReadoutRange {
  min: number;
  max: number;
  /** On a scale that is not linear, a value far below `max` can matter. */
  isLinear: boolean;
  /** The power of ten of the last digit that is needed to tell its values apart. */
  lastPlace: number;
}

/**
 * Returns the function that writes a readout's text. The options are resolved once, so keep the
 * function for as long as they stay the same. A widget with no range leaves `range` out.
 */
export function readoutFormat(
  options: UnitOptions,
  formatNumber: FormatNumber,
  range?: ReadoutRange,
): FormatNumber {
  const notation = resolveNotation(options);
  const givenDigits = resolveDigits(options, undefined);
  const reach = range ? Math.max(-range.min, range.max) : Infinity;
  const magnitude = range && !range.isLinear && range.min > 0 ? range.min : reach;

  function digitsFor(value: number): number {
    // With no prefix to shorten it, 12345 rpm would otherwise read 12350.
    const whole = notation.prefix === undefined ? 0 : orderOf(value) + 1 - notation.power;
    const needed = range ? orderOf(Math.min(Math.abs(value), reach)) + 1 - range.lastPlace : 0;
    const kept = whole > MAX_DIGITS ? 0 : whole;
    return Math.max(DEFAULT_DIGITS, kept, needed);
  }

  return (given) => {
    const value = isRoundingError(given, magnitude) ? 0 : given;
    const digits = givenDigits ?? (Number.isFinite(value) ? digitsFor(value) : DEFAULT_DIGITS);
    return formatInNotation(value, notation, digits, formatNumber);
  };
}
