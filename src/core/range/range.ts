import {
  clamp,
  fromNumericString,
  maxProp,
  numberProp,
  roundFloat,
  roundForDisplay,
} from "../../shared/numbers.js";
import type { Localization } from "../messages/localization.js";
import { decimalPlaces, hasEndlessDigits, lastPlaceOf, orderOf } from "../numbers/decimals.js";
import type { FormatNumber } from "../numbers/formatQuantity.js";
import { readoutFormat } from "../numbers/readoutFormat.js";
import { formatOr, sampleTexts, tickLabeller, type Axis } from "../scale/axis.js";
import { linear, resolveScale, type Scale } from "../scale/scales.js";
import type { RangeOptions } from "./types.js";

/**
 * A valid range. Its stops are `min`, each whole step after it, and `max`. The user's input lands on
 * a stop, a mark or a detent; a value given as a prop may lie anywhere.
 */
export interface Range extends RangeOptions {
  min: number;
  max: number;
  step: number;
  /** A page, as a whole number of steps. */
  pageSteps: number;
  minGap: number;
  /** The decimal places of a step, which are never taken for rounding error, however large the value. */
  places: number;
  scale: Scale;
  format: (value: number) => string;
  /** How a round tick is named. */
  formatTick: (value: number) => string;
}

/** With `stepType="travel"`, the share of the track that one step moves, and the steps in a page. */
const TRAVEL_STEP = 0.01;
const TRAVEL_PAGE = 10;

/** A step such as 1/3 has no last place worth keeping. */
const placesOf = (step: number) =>
  Number(step.toPrecision(12)) === step ? decimalPlaces(step) : 0;

function defaultPage(span: number, step: number): number {
  return !Number.isInteger(step) && span <= 10 ? span / 10 : 10;
}

/** The power of ten of the last digit in which two stops can differ. */
function lastPlaceOfStops(min: number, max: number, step: number): number {
  const exactStep = roundFloat(step);
  // A step such as 1/3 has no last digit, and two of its digits tell the stops apart.
  const ofStep = hasEndlessDigits(exactStep) ? orderOf(step) - 1 : lastPlaceOf(exactStep);
  const ends = [min, max].filter((end) => end !== 0 && isFinite(end) && !hasEndlessDigits(end));
  return Math.min(ofStep, ...ends.map(lastPlaceOf));
}

/** Writes a value with enough digits that every step changes the text. */
function defaultFormat(
  options: RangeOptions,
  formatNumber: FormatNumber,
  { min, max, step, scale }: Pick<Range, "min" | "max" | "step" | "scale">,
): FormatNumber {
  if (options.unit === undefined && options.fixedDecimals === undefined) {
    return (value) => formatNumber(roundForDisplay(value, step));
  }
  const lastPlace = lastPlaceOfStops(min, max, step);
  return readoutFormat(options, formatNumber, { min, max, lastPlace, isLinear: scale === linear });
}

/** The options, with their range made valid. */
export function resolveRange<Options extends RangeOptions>(
  options: Options,
  { formatNumber = String }: Localization = {},
): Omit<Options, keyof Range> & Range {
  const step = numberProp("step", options.step, 1, 0);
  const places = placesOf(step);
  const withoutRoundingError = (value: number) => roundFloat(value, value, places);
  const min = withoutRoundingError(numberProp("min", options.min, 0));
  const max = maxProp(withoutRoundingError(numberProp("max", options.max, 100)), min);
  const page = numberProp(
    "pageStep",
    options.pageStep,
    defaultPage(roundFloat(max - min), step),
    0,
  );
  const gap = Math.max(0, numberProp("minGap", options.minGap, 0));
  const scale = resolveScale(options.scale, min);
  return {
    ...options,
    min,
    max,
    step,
    places,
    pageSteps: Math.max(1, Math.round(page / step)),
    minGap: roundFloat(Math.ceil(roundFloat(gap / step)) * step),
    scale,
    format: formatOr(
      options.format,
      defaultFormat(options, formatNumber, { min, max, step, scale }),
    ),
    formatTick: tickLabeller(options, formatNumber, Math.max(-min, max)),
  };
}

/** Clamps a value to the range, and removes its rounding error. */
export const constrain = (range: Range, value: number): number =>
  clamp(roundFloat(value, value, range.places), range.min, range.max);

function stopAt({ min, max, step, places }: Range, index: number): number {
  return clamp(roundFloat(min + index * step, Math.abs(min) + index * step, places), min, max);
}

/** How many steps a value lies from `min`. It is whole for a stop, whatever division makes of it. */
export const stepsFromMin = (range: Range, value: number): number =>
  roundFloat(
    (value - range.min) / range.step,
    (100 * (Math.abs(value) + Math.abs(range.min))) / range.step,
  );

/** The nearest stop. */
export function snap(range: Range, value: number): number {
  const stop = stopAt(range, Math.round((value - range.min) / range.step));
  return range.max - value < Math.abs(value - stop) ? range.max : stop;
}

/**
 * `stepsFromMin`, except that a value which reads as a stop counts as that stop. A device may report
 * 0.7 as 0.699999988, and a step from there to 0.7 would change nothing that the user can see.
 */
function stepsAsShown(range: Range, value: number): number {
  const steps = stepsFromMin(range, value);
  if (Number.isInteger(steps)) return steps;
  const textAt = (index: number) => range.format(stopAt(range, index));
  const tellsStopsApart = textAt(Math.floor(steps)) !== textAt(Math.ceil(steps));
  const nearest = Math.round(steps);
  return tellsStopsApart && textAt(nearest) === range.format(value) ? nearest : steps;
}

/** The stop that lies so many steps away. From between two stops, the first step goes to the next. */
export function stepFrom(range: Range, value: number, steps: number): number {
  const last = Math.ceil(stepsFromMin(range, range.max));
  const here = value < range.max ? stepsAsShown(range, value) : last;
  let index = (steps > 0 ? Math.floor(here) : Math.ceil(here)) + steps;
  if (range.wrapping) index -= Math.floor(index / (last + 1)) * (last + 1);
  return index < last ? stopAt(range, index) : range.max;
}

/** Where so many presses of an arrow key lead, by the range's `stepType`. */
export function moveFrom(range: Range, value: number, presses: number): number {
  if (range.stepType !== "travel") return stepFrom(range, value, presses);
  const along = orient(range, toFraction(range, value)) + presses * TRAVEL_STEP;
  const target = fromFraction(range, orient(range, along));
  const hasMoved = Math.sign(target - value) === Math.sign(presses);
  return hasMoved ? target : stepFrom(range, value, Math.sign(presses));
}

/** How many presses of an arrow key a page key stands for. */
export const pressesInPage = (range: Range): number =>
  range.stepType === "travel" ? TRAVEL_PAGE : range.pageSteps;

/** Turns a fraction of the range into a fraction of the track, and back. */
export const orient = (range: Range, fraction: number): number =>
  clamp(range.invertedAppearance ? 1 - fraction : fraction, 0, 1);

/** Where a value is drawn, from 0 to 1 along the track. */
export const toFraction = (range: Range, value: number): number =>
  orient(range, range.scale.toFraction(value, range.min, range.max) || 0);

/** The stop that is drawn nearest to a place on the track. */
export const fromFraction = (range: Range, fraction: number): number =>
  snap(range, range.scale.fromFraction(orient(range, fraction), range.min, range.max) || 0);

export const axisOf = (range: Range): Axis => ({
  min: range.min,
  max: range.max,
  scale: range.scale,
  toFraction: (value) => toFraction(range, value),
  labelOf: range.formatTick,
});

/** Sample texts, the widest of which is about as wide as the range's readout gets. */
export const readoutSamples = (range: Range): string[] =>
  sampleTexts((fraction) => range.format(fromFraction(range, fraction)));

/** Where a device's reading is drawn, and its true text even if it is off the track. */
export function readingOf(range: Range, given: number | null | undefined) {
  const value = fromNumericString("reading", given);
  if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
  return {
    fraction: toFraction(range, clamp(value, range.min, range.max)),
    text: range.format(value),
  };
}
