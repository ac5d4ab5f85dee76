import { decimalPlaces, movePoint, orderOf, roundToDigits } from "../../core/numbers/decimals.js";
import { resolveDigits } from "../../core/numbers/formatQuantity.js";
import { clamp, maxProp, numberProp, roundFloat } from "../../shared/numbers.js";
import type { SpinRangeOptions } from "./types.js";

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
  /** The significant digits to which a value is rounded: all of them, unless there is a `unit`. */
  digits: number;
}

/** As many as a number can have, and as Qt allows. */
const MAX_DECIMALS = 323;
const UNIT_DIGITS = 6;

/** Rounds as Qt does, by the exact binary value: 2.555 gives 2.56, and 1.005 gives 1. */
export function roundTo(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0.
  if (Number.isInteger(value)) return value + 0;
  if (decimals <= 100) return Number(value.toFixed(decimals)) + 0;
  // toFixed stops at 100 places, so count significant digits instead.
  const digits = Math.floor(Math.log10(Math.abs(value))) + 1 + decimals;
  return digits > 0 ? Number(value.toPrecision(Math.min(digits, 17))) : 0;
}

export function resolveSpinRange<Options extends SpinRangeOptions>(
  options: Options,
): Options & SpinRange {
  const hasUnit = options.unit !== undefined;
  const integer = options.decimals === undefined && !hasUnit;
  const plainDecimals = integer ? 0 : 2;
  const fallbackDecimals = hasUnit ? MAX_DECIMALS : plainDecimals;
  const decimals = Math.min(
    MAX_DECIMALS,
    Math.trunc(numberProp("decimals", options.decimals, fallbackDecimals, -1)),
  );
  const end = (name: "min" | "max", fallback: number, open: number) =>
    options[name] === open ? open : roundTo(numberProp(name, options[name], fallback), decimals);
  const min = end("min", 0, -Infinity);
  // A smaller step would be rounded away.
  const step = Math.max(movePoint(1, -decimals), numberProp("step", options.step, 1, 0));
  return {
    ...options,
    integer,
    decimals,
    digits: hasUnit ? resolveDigits(options, UNIT_DIGITS) : Infinity,
    min,
    max: maxProp(end("max", integer ? 99 : 99.99, Infinity), min),
    step,
    pageSteps: numberProp("pageStep", options.pageStep, 0, 0) / step || 10,
  };
}

/** Rounds to what the field shows. */
export const round = ({ decimals, digits }: SpinRange, value: number): number =>
  roundToDigits(roundTo(value, decimals), digits);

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

function add(range: SpinRange, value: number, steps: number, size: number): number {
  // A step below the last significant digit would be rounded away.
  const least =
    range.digits < Infinity && value !== 0 ? movePoint(1, orderOf(value) + 1 - range.digits) : 0;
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
