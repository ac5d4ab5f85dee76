import { orderOf } from "../numbers/decimals.js";
import { allApart, type LabelBox } from "./labels.js";

/** One line of a scale. */
export interface ScaleTick {
  value: number;
  /** Where it is drawn, from 0 to 1 along the track. */
  fraction: number;
  major: boolean;
  /** Only a major tick has one. */
  label?: string;
}

/** A track that wants a scale. It may be straight or round: only `boxOf` knows. */
export interface ScaleTrack {
  min: number;
  max: number;
  isLog: boolean;
  /** Whether its two ends meet, so that only one of them can have a label. */
  isClosed?: boolean;
  /** In px. */
  length: number;
  /** The least room between two labels, in px. */
  gap: number;
  toFraction(value: number): number;
  labelOf(value: number): string;
  boxOf(fraction: number, label: string): LabelBox;
}

/** Major values, and the minor values that could go with them, finest first. */
interface Division {
  majors: number[];
  minors: () => number[][];
}

const MAX_MAJORS = 21;
const MAX_MINORS = 200;
/** Ticks that are closer than this, in px, melt into a band. */
const MIN_SPACING = 4;

const decimal = (digits: number, power: number) => Number(`${digits}e${power}`) + 0;
const count = (length: number) => Array.from({ length }, (_, index) => index);

/** The multiples of `digit` × 10^`power` in the range, or none if there are more than `most`. */
function multiples({ min, max }: ScaleTrack, digit: number, power: number, most: number): number[] {
  const step = decimal(digit, power);
  const first = Math.floor(min / step);
  const span = Math.ceil(max / step) - first;
  // Past 15 digits, neighbouring multiples are no longer different numbers.
  if (!(span <= most + 1) || Math.abs(first * digit) > 1e15) return [];
  const values = count(span + 1)
    .map((index) => decimal((first + index) * digit, power))
    .filter((value) => value >= min && value <= max);
  return values.length <= most ? [...new Set(values)] : [];
}

/** For a major step of 1, 2 or 5, the minor steps that divide it, in tenths. */
const MINOR_STEPS = { 1: [2, 5], 2: [5, 10], 5: [10] };

function linearDivisions(track: ScaleTrack): Division[] {
  // Halved first, since the whole span may be too large for a number.
  const order = orderOf(track.max / 2 - track.min / 2);
  return [order - 2, order - 1, order, order + 1].flatMap((power) =>
    ([1, 2, 5] as const).map((digit) => ({
      majors: multiples(track, digit, power, MAX_MAJORS),
      minors: () => MINOR_STEPS[digit].map((step) => multiples(track, step, power - 1, MAX_MINORS)),
    })),
  );
}

function logDivisions(track: ScaleTrack): Division[] {
  const lowest = orderOf(track.min);
  const powers = count(orderOf(track.max) - lowest + 1).map((index) => lowest + index);
  const values = (digits: number[], stride = 1) =>
    powers
      .filter((power) => power % stride === 0)
      .flatMap((power) => digits.map((digit) => decimal(digit, power)))
      .filter((value) => value >= track.min && value <= track.max);
  const minors = () => [values([1, 2, 3, 4, 5, 6, 7, 8, 9]), values([1, 2, 5]), values([1])];
  const decades = [1, 2, 3, 6, 10, 20, 50, 100, 200].map((stride) => values([1], stride));
  const divisions = [values([1, 2, 5]), ...decades].map((majors) => ({ majors, minors }));
  // Within a decade or so, there are too few of those to read by.
  return track.max / track.min < 10 ? linearDivisions(track) : divisions;
}

function labelsFit(track: ScaleTrack, all: number[]): boolean {
  const majors =
    track.isClosed && all[0] === track.min ? all.filter((value) => value < track.max) : all;
  const labels = majors.map(track.labelOf);
  const boxes = majors.map((value, index) =>
    track.boxOf(track.toFraction(value), labels[index] as string),
  );
  return new Set(labels).size === labels.length && allApart(boxes, track.gap);
}

function linesFit(track: ScaleTrack, values: number[]): boolean {
  const places = values.map((value) => track.toFraction(value) * track.length);
  return places.every(
    (place, index) => index === 0 || Math.abs(place - (places[index - 1] as number)) >= MIN_SPACING,
  );
}

/**
 * Labelled major ticks at 1, 2 or 5 times a power of ten, with minor ticks between, as many as fit.
 * A log scale labels its decades, and 2 and 5 too where there is room.
 */
export function roundScale(track: ScaleTrack): ScaleTick[] {
  const divisions = (track.isLog ? logDivisions(track) : linearDivisions(track)).filter(
    ({ majors }) => majors.length > 0 && majors.length <= MAX_MAJORS,
  );
  const chosen = divisions.find(
    ({ majors }) => linesFit(track, majors) && labelsFit(track, majors),
  );
  const { majors, minors } = chosen ?? divisions.at(-1) ?? { majors: [], minors: () => [] };
  const lines = minors().find(
    (values) => values.length > 0 && values.length <= MAX_MINORS && linesFit(track, values),
  );
  // If no division fits, the coarsest keeps its first label.
  const labelled = new Set(chosen ? majors : majors.slice(0, 1));
  return [...new Set([...majors, ...(lines ?? [])])]
    .sort((a, b) => a - b)
    .map((value) => ({
      value,
      fraction: track.toFraction(value),
      major: labelled.has(value),
      label: labelled.has(value) ? track.labelOf(value) : undefined,
    }));
}
