// Stepping and snapping in a range, and the places of its values along a track.

import { clamp, fromNumericString, modulo, roundFloat } from "../../shared/numbers.js";
import { sampleTexts, type Axis } from "../scale/axis.js";
import { nearestChoice, stepChoice } from "./choices.js";
import type { Range } from "./range.js";

/** With `stepType="travel"`, the share of the track that one step moves, and the steps in a page. */
const TRAVEL_STEP = 0.01;
const TRAVEL_PAGE = 10;

/** Clamps a value to the range, and removes its rounding error. */
export const constrain = (range: Range, value: number): number =>
  clamp(roundFloat(value, value, range.places), range.min, range.max);

export const isBounded = ({ min, max }: Range): boolean => isFinite(min) && isFinite(max);

/** The value from which steps are counted. */
const firstStop = ({ min }: Range) => (isFinite(min) ? min : 0);

/** The value of a control that is given none. */
export const initialValue = (range: Range): number =>
  range.choices?.[0]?.value ?? constrain(range, firstStop(range));

function stopAt(range: Range, index: number): number {
  const [first, distance] = [firstStop(range), index * range.step];
  const stop = roundFloat(first + distance, Math.abs(first) + Math.abs(distance), range.places);
  return clamp(stop, range.min, range.max);
}

/** How many steps a value lies from `min`. It is whole for a stop, whatever division makes of it. */
export const stepsFromMin = (range: Range, value: number): number =>
  roundFloat(
    (value - firstStop(range)) / range.step,
    (100 * (Math.abs(value) + Math.abs(firstStop(range)))) / range.step,
  );

/** The nearest stop. */
export function snap(range: Range, value: number): number {
  if (range.choices) {
    return nearestChoice(range.choices, (one) => Math.abs(one - constrain(range, value)));
  }
  const stop = stopAt(range, Math.round((value - firstStop(range)) / range.step));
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

/** An encoder adds its step to any value, so that a coarse step leaves the finer digits alone. */
function addSteps(range: Range, value: number, steps: number): number {
  const distance = Math.round(steps) * range.step;
  const magnitude = Math.abs(value) + Math.abs(distance);
  return clamp(roundFloat(value + distance, magnitude, range.places), range.min, range.max);
}

/** The stop that lies so many steps away. From between two stops, the first step goes to the next. */
export function stepFrom(range: Range, value: number, steps: number): number {
  if (range.choices) return stepChoice(range.choices, value, steps, range.wrapping);
  if (range.stepsPerTurn && !range.wrapping) return addSteps(range, value, steps);
  const last = Math.ceil(stepsFromMin(range, range.max));
  const here = value < range.max ? stepsAsShown(range, value) : last;
  let index = (steps > 0 ? Math.floor(here) : Math.ceil(here)) + steps;
  if (range.wrapping && isBounded(range)) index = modulo(index, last + 1);
  return index < last ? stopAt(range, index) : range.max;
}

const stepsByTravel = ({ stepType, choices, stepsPerTurn }: Range) =>
  stepType === "travel" && !choices && !stepsPerTurn;

/** Where so many presses of an arrow key lead, by the range's `stepType`. */
export function moveFrom(range: Range, value: number, presses: number): number {
  if (!stepsByTravel(range)) return stepFrom(range, value, presses);
  const along = orient(range, toFraction(range, value)) + presses * TRAVEL_STEP;
  const target = fromFraction(range, orient(range, along));
  const hasMoved = Math.sign(target - value) === Math.sign(presses);
  return hasMoved ? target : stepFrom(range, value, Math.sign(presses));
}

/** How many presses of an arrow key a page key stands for. */
export function pressesInPage(range: Range): number {
  if (range.choices) return 1;
  return stepsByTravel(range) ? TRAVEL_PAGE : range.pageSteps;
}

/** Turns a fraction of the range into a fraction of the track, and back. */
export const orient = (range: Range, fraction: number): number =>
  clamp(range.invertedAppearance ? 1 - fraction : fraction, 0, 1);

/** Where a value is drawn, from 0 to 1 along the track. An encoder's track is one turn. */
export function toFraction(range: Range, value: number): number {
  const { stepsPerTurn: steps, min, max } = range;
  if (steps) return orient(range, modulo(stepsFromMin(range, value), steps) / steps);
  return orient(range, range.scale.toFraction(value, min, max) || 0);
}

/** The stop that is drawn nearest to a place on the track. */
export function fromFraction(range: Range, fraction: number): number {
  const { choices, scale, min, max } = range;
  if (choices) return nearestChoice(choices, (one) => Math.abs(toFraction(range, one) - fraction));
  return snap(range, scale.fromFraction(orient(range, fraction), min, max) || 0);
}

export const axisOf = (range: Range): Axis => ({
  min: range.min,
  max: range.max,
  scale: range.scale,
  toFraction: (value) => toFraction(range, value),
  labelOf: range.formatTick,
});

/** Sample texts, the widest of which is about as wide as the range's readout gets. */
export function readoutSamples(range: Range): string[] {
  if (range.choices) return range.choices.map(({ value }) => range.format(value));
  if (!isBounded(range)) return [-999, 0, 999].map((index) => range.format(stopAt(range, index)));
  return sampleTexts((fraction) => range.format(fromFraction(range, fraction)));
}

/** Where a device's reading is drawn, and its true text even if it is off the track. */
export function readingOf(range: Range, given: number | null | undefined) {
  const value = fromNumericString("reading", given);
  if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
  return {
    fraction: toFraction(range, clamp(value, range.min, range.max)),
    text: range.format(value),
  };
}
