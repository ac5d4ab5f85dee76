import type { Localization } from "../shared/localization.js";
import { clamp, maxProp, numberProp, shorten, tidy } from "../shared/numbers.js";
import { resolveScale } from "./scales.js";
import type { RangeOptions, Scale } from "./types.js";

/**
 * A valid range. Its stops are `min`, each whole step after it, and `max`. The user's input always
 * lands on a stop; a value given as a prop may lie between two.
 */
export interface Range extends RangeOptions {
  min: number;
  max: number;
  step: number;
  /** A page, as a whole number of steps. */
  pageSteps: number;
  scale: Scale;
  format: (value: number) => string;
}

/** The options, with their range made valid. */
export function resolveRange<Options extends RangeOptions>(
  options: Options,
  { formatNumber = String }: Localization = {},
): Omit<Options, keyof Range> & Range {
  const min = tidy(numberProp("min", options.min, 0));
  const step = numberProp("step", options.step, 1, 0);
  return {
    ...options,
    min,
    max: maxProp(tidy(numberProp("max", options.max, 100)), min),
    step,
    pageSteps: Math.round(numberProp("pageStep", options.pageStep, 10, 0) / step) || 1,
    scale: resolveScale(options.scale, min),
    format: options.format ?? ((value) => formatNumber(shorten(value, step))),
  };
}

/** Pulls a value inside the range. */
export const constrain = (range: Range, value: number): number =>
  clamp(tidy(value), range.min, range.max);

const stopAt = (range: Range, index: number): number =>
  clamp(
    tidy(range.min + index * range.step, Math.abs(range.min) + index * range.step),
    range.min,
    range.max,
  );

/** How many steps a value lies from `min`. It is whole for a stop, whatever division makes of it. */
export const stepsFromMin = (range: Range, value: number): number =>
  tidy(
    (value - range.min) / range.step,
    (100 * (Math.abs(value) + Math.abs(range.min))) / range.step,
  );

/** The nearest stop. */
export function snap(range: Range, value: number): number {
  const stop = stopAt(range, Math.round((value - range.min) / range.step));
  return range.max - value < Math.abs(value - stop) ? range.max : stop;
}

/** The stop that lies so many steps away. From between two stops, the first step goes to the next. */
export function stepFrom(range: Range, value: number, steps: number): number {
  const last = Math.ceil(stepsFromMin(range, range.max));
  const here = value < range.max ? stepsFromMin(range, value) : last;
  let index = (steps > 0 ? Math.floor(here) : Math.ceil(here)) + steps;
  if (range.wrapping) index -= Math.floor(index / (last + 1)) * (last + 1);
  return index < last ? stopAt(range, index) : range.max;
}

/** Turns a fraction of the range into a fraction of the track, and back. */
export const orient = (range: Range, fraction: number): number =>
  clamp(range.invertedAppearance ? 1 - fraction : fraction, 0, 1);

/** Where a value is drawn, from 0 to 1 along the track. */
export const toFraction = (range: Range, value: number): number =>
  orient(range, range.scale.toFraction(value, range.min, range.max) || 0);

/** The stop that is drawn nearest to a place on the track. */
export const fromFraction = (range: Range, fraction: number): number =>
  snap(range, range.scale.fromFraction(orient(range, fraction), range.min, range.max) || 0);
