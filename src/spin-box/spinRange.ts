import { clamp, maxProp, numberProp, tidy } from "../shared/numbers.js";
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
}

/** Rounds as Qt does, by the exact binary value: 2.555 gives 2.56, and 1.005 gives 1. */
export function roundTo(value: number, decimals: number): number {
  if (decimals <= 100) return +value.toFixed(decimals) + 0;
  // toFixed stops at 100 places, so count significant digits instead.
  const digits = Math.floor(Math.log10(Math.abs(value))) + 1 + decimals;
  return digits > 0 ? +value.toPrecision(Math.min(digits, 17)) : 0;
}

export function resolveSpinRange<Options extends SpinRangeOptions>(
  options: Options,
): Options & SpinRange {
  const integer = options.decimals === undefined;
  const decimals = Math.min(
    323,
    Math.trunc(numberProp("decimals", options.decimals, integer ? 0 : 2, -1)),
  );
  const end = (name: "min" | "max", fallback: number, open: number) =>
    options[name] === open ? open : roundTo(numberProp(name, options[name], fallback), decimals);
  const min = end("min", 0, -Infinity);
  // A smaller step would be rounded away.
  const step = Math.max(10 ** -decimals, numberProp("step", options.step, 1, 0));
  return {
    ...options,
    integer,
    decimals,
    min,
    max: maxProp(end("max", integer ? 99 : 99.99, Infinity), min),
    step,
    pageSteps: numberProp("pageStep", options.pageStep, 0, 0) / step || 10,
  };
}

export function constrain({ min, max, decimals, integer }: SpinRange, value: number): number {
  const limit = integer ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  return clamp(roundTo(clamp(value, -limit, limit), decimals), min, max);
}

function adaptiveStep({ decimals, integer }: SpinRange, value: number, steps: number): number {
  let size = Math.abs(value);
  // Towards zero, a power of ten takes the smaller step, so that 99 to 100 is undone by 100 to 99.
  if (value * steps < 0) size = integer ? size - 1 : tidy(size / 1.01);
  return 10 ** Math.max(-decimals, Math.floor(Math.log10(size)) - 1);
}

export function stepFrom(range: SpinRange, value: number, steps: number): number {
  const { min, max } = range;
  const distance =
    steps * (range.stepType === "adaptive" ? adaptiveStep(range, value, steps) : range.step);
  const next =
    range.stepBy?.(value, steps) ?? tidy(value + distance, Math.abs(value) + Math.abs(distance));
  if (range.wrapping && max - min < Infinity) {
    if (value === max && next > max) return min;
    // From max too, when one move down spans the whole range: Qt does so.
    if ((value === min || value === max) && next < min) return max;
  }
  return constrain(range, isNaN(next) ? value : next);
}
