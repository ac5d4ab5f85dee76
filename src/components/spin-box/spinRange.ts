import {
  countDigits,
  decimalPlaces,
  hasEndlessDigits,
  isRoundingError,
  lastPlaceOf,
  MAX_DIGITS,
  movePoint,
  orderOf,
  roundToDigits,
} from "../../core/numbers/decimals.js";
import { roundAsShown, scaleValue } from "../../core/numbers/formatQuantity.js";
import { resolveDigits, resolveNotation, type Notation } from "../../core/numbers/notation.js";
import { clamp, maxProp, numberProp, roundFloat } from "../../shared/numbers.js";
import type { SpinRangeOptions, SpinTextOptions } from "./types.js";

/** A spin box's range, made valid. Unlike a slider's, it has no grid: a step adds to any value. */
export interface SpinRange extends SpinRangeOptions {
  min: number;
  max: number;
  step: number;
  decimals: number;
  /** A page, as a number of steps. */
  pageSteps: number;
  /** Whether fractions are refused, where a range with no decimals would round them. */
  integer: boolean;
  /** The `significantDigits` of a range with a `unit`, if they were given. */
  digits: number | undefined;
  notation: Notation;
}

/** As many as a number can have, and as Qt allows. */
const MAX_DECIMALS = 323;
/** The significant digits of a value with a unit, unless it is given or needs another number. */
const DEFAULT_DIGITS = 6;

/** Rounds as Qt does, by the exact binary value: 2.555 gives 2.56, and 1.005 gives 1. */
export function roundTo(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0.
  if (Number.isInteger(value)) return value + 0;
  if (decimals <= 100) return Number(value.toFixed(decimals)) + 0;
  // toFixed stops at 100 places, so count significant digits instead.
  const digits = Math.floor(Math.log10(Math.abs(value))) + 1 + decimals;
  return digits > 0 ? Number(value.toPrecision(Math.min(digits, 17))) : 0;
}

/** A value has no more decimals than the field shows. A percentage shows two fewer than it has. */
function maxPlainDecimals(
  { formatOptions }: SpinRangeOptions & Pick<SpinTextOptions, "formatOptions">,
  { decimals }: Notation,
): number {
  if (decimals === undefined) return MAX_DECIMALS;
  return formatOptions?.style === "percent" ? decimals + 2 : decimals;
}

/** A step such as 1/3 is cut short, so that adding it and taking it away again are both exact. */
function exactStep(step: number): number {
  const rounded = roundFloat(step);
  return hasEndlessDigits(rounded) ? roundToDigits(step, DEFAULT_DIGITS) : rounded;
}

export function resolveSpinRange<Options extends SpinRangeOptions>(
  options: Options,
): Options & SpinRange {
  const hasUnit = options.unit !== undefined;
  const integer = options.decimals === undefined && !hasUnit;
  const plainDecimals = integer ? 0 : 2;
  const fallbackDecimals = hasUnit ? MAX_DECIMALS : plainDecimals;
  const notation = resolveNotation(options);
  const decimals = Math.min(
    hasUnit ? MAX_DECIMALS : maxPlainDecimals(options, notation),
    Math.trunc(numberProp("decimals", options.decimals, fallbackDecimals, -1)),
  );
  const end = (name: "min" | "max", fallback: number, open: number) =>
    options[name] === open ? open : roundTo(numberProp(name, options[name], fallback), decimals);
  const min = end("min", 0, -Infinity);
  // A smaller step would be rounded away.
  const given = Math.max(movePoint(1, -decimals), numberProp("step", options.step, 1, 0));
  const step = hasUnit ? exactStep(given) : given;
  return {
    ...options,
    integer,
    decimals,
    digits: hasUnit ? resolveDigits(options, undefined) : undefined,
    notation,
    min,
    max: maxProp(end("max", integer ? 99 : 99.99, Infinity), min),
    step,
    pageSteps: numberProp("pageStep", options.pageStep, 0, 0) / step || 10,
  };
}

/** Whether whole steps lead to a value from a short one, as a step of 10 leads to 11.23456. */
function isReachedBySteps({ step, stepType }: SpinRange, value: number): boolean {
  if (hasEndlessDigits(value)) return false;
  if (stepType === "digit") return true;
  const remainder = roundFloat(value - step * Math.round(value / step), value);
  return countDigits(remainder) <= DEFAULT_DIGITS;
}

/** The significant digits that a value with a unit keeps, so that every step is exact. */
function digitsFor(range: SpinRange, value: number): number {
  if (range.digits !== undefined) return range.digits;
  const ofStep = orderOf(value) + 1 - lastPlaceOf(range.step);
  const keepsAll = range.decimals < MAX_DECIMALS || isReachedBySteps(range, value);
  return Math.max(ofStep, keepsAll ? MAX_DIGITS : DEFAULT_DIGITS);
}

/** Rounds to what the field shows. */
export function round(range: SpinRange, value: number): number {
  const rounded = roundTo(value, range.decimals);
  if (range.unit === undefined || !Number.isFinite(rounded)) return rounded;
  // A spin box spans many orders of magnitude, so its range does not say what is too small.
  if (isRoundingError(rounded)) return 0;
  return roundAsShown(rounded, range.notation, digitsFor(range, rounded));
}

export function constrain(range: SpinRange, value: number): number {
  const limit = range.integer ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  return clamp(round(range, clamp(value, -limit, limit)), range.min, range.max);
}

function adaptiveStep(
  { decimals, integer, step }: SpinRange,
  value: number,
  steps: number,
): number {
  // With no last decimal, there is no least step to start from.
  if (value === 0 && decimals === MAX_DECIMALS) return step;
  let size = Math.abs(value);
  // Towards zero, a power of ten takes the smaller step, so that 99 to 100 is undone by 100 to 99.
  if (value * steps < 0) size = integer ? size - 1 : roundFloat(size / 1.01);
  return movePoint(1, Math.max(-decimals, Math.floor(Math.log10(size)) - 1));
}

/** What the last digit is worth, if `fixedDecimals` or `significantDigits` limits the digits. */
function leastStep({ unit, notation, digits }: SpinRange, value: number): number {
  if (unit !== undefined && notation.decimals !== undefined) {
    const isUnscaled = value === 0 && notation.prefix === undefined;
    const { power } = scaleValue(value, notation, MAX_DIGITS);
    return isUnscaled ? 0 : movePoint(1, power - notation.decimals);
  }
  return digits !== undefined && value !== 0 ? movePoint(1, orderOf(value) + 1 - digits) : 0;
}

function add(range: SpinRange, value: number, steps: number, size: number): number {
  // A step below the last digit would be rounded away.
  const least = leastStep(range, value);
  const distance = Math.sign(steps) * Math.max(least, roundFloat(Math.abs(steps) * size));
  const places = Math.max(decimalPlaces(value), decimalPlaces(distance));
  return roundFloat(value + distance, Math.abs(value) + Math.abs(distance), places);
}

/** The value so many steps away. `size` replaces the step, as the digit at the caret does. */
export function stepFrom(range: SpinRange, value: number, steps: number, size?: number): number {
  const { min, max } = range;
  const step =
    size ?? (range.stepType === "adaptive" ? adaptiveStep(range, value, steps) : range.step);
  const next = range.stepBy?.(value, steps) ?? add(range, value, steps, step);
  if (range.wrapping && max - min < Infinity) {
    if (value === max && next > max) return min;
    // From max too, when one move down spans the whole range: Qt does so.
    if ((value === min || value === max) && next < min) return max;
  }
  return constrain(range, isNaN(next) ? value : next);
}
