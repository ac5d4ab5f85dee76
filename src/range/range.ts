import { numberFormat } from "../shared/locale.js";
import { clamp, maxProp, numberProp, roundTo, tidy } from "../shared/numbers.js";
import { resolveScale } from "./scales.js";
import type { RangeOptions, Scale } from "./types.js";

/**
 * A valid range. Its stops are `min`, each whole step after it, and `max`. The user's input always
 * lands on a stop; a value given as a prop may lie between two.
 */
export interface Range {
  min: number;
  max: number;
  step: number;
  /** A page, as a whole number of steps. */
  pageSteps: number;
  wrapping: boolean;
  inverted: boolean;
  scale: Scale;
}

export function resolveRange(options: RangeOptions): Range {
  const min = tidy(numberProp("min", options.min, 0));
  const max = maxProp(tidy(numberProp("max", options.max, 100)), min);
  const step = numberProp("step", options.step, 1, 0);
  return {
    min,
    max,
    step,
    pageSteps: Math.max(1, Math.round(numberProp("pageStep", options.pageStep, 10, 0) / step)),
    wrapping: !!options.wrapping,
    inverted: !!options.invertedAppearance,
    scale: resolveScale(options.scale, min),
  };
}

function decimalsOf(value: number): number {
  const [digits = "", exponent = 0] = `${value}`.split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - +exponent);
}

const stopDecimals = ({ min, step }: Range) => Math.max(decimalsOf(min), decimalsOf(step));

/** Pulls a value inside the range. */
export const constrain = (range: Range, value: number): number =>
  clamp(tidy(value), range.min, range.max);

export const stopAt = (range: Range, index: number): number =>
  constrain(range, roundTo(range.min + index * range.step, stopDecimals(range)));

/** How many steps a value lies from `min`: a whole number for a stop, whatever division makes of it. */
export function stepsFromMin({ min, step }: Range, value: number): number {
  const exact = (value - min) / step;
  const whole = Math.round(exact);
  return Math.abs(exact - whole) < 1e-4 ? whole : exact;
}

/** The nearest stop. */
export function snap(range: Range, value: number): number {
  const stop = stopAt(range, Math.round((value - range.min) / range.step));
  return range.max - value < Math.abs(value - stop) ? range.max : stop;
}

/** The stop that lies so many steps away. From between two stops, the first step goes to the next. */
export function stepFrom(range: Range, value: number, steps: number): number {
  const last = Math.ceil(stepsFromMin(range, range.max));
  const here = value === range.max ? last : stepsFromMin(range, value);
  let index = (steps > 0 ? Math.floor(here) : Math.ceil(here)) + steps;
  if (range.wrapping) index -= Math.floor(index / (last + 1)) * (last + 1);
  return index >= last ? range.max : stopAt(range, index);
}

/** Where a value is drawn, from 0 to 1 along the track. */
export function toFraction(range: Range, value: number): number {
  const { min, max } = range;
  const fraction = clamp(range.scale.toFraction(clamp(value, min, max), min, max) || 0, 0, 1);
  return range.inverted ? 1 - fraction : fraction;
}

/** The stop that is drawn nearest to a place on the track. */
export function fromFraction(range: Range, drawn: number): number {
  const { min, max } = range;
  const fraction = range.inverted ? 1 - drawn : drawn;
  if (fraction >= 1) return max;
  const value = fraction > 0 ? range.scale.fromFraction(fraction, min, max) : min;
  return Number.isNaN(value) ? min : snap(range, value);
}

/** A value's text. An animated value has endless digits, so the default stops at a useful few. */
export const formatValue = (
  range: Range,
  value: number,
  locale: string,
  format?: RangeOptions["format"],
): string =>
  format?.(value) ??
  numberFormat(locale).format(value % 1 ? roundTo(value, Math.max(3, stopDecimals(range))) : value);
