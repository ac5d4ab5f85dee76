import {
  linearDivisions,
  logDivisions,
  MAX_MAJORS,
  MAX_MINORS,
  nestedLevels,
  type Division,
} from "./divisions.js";
import { areApart, type LabelBox } from "./labels.js";

/** One line of a scale. */
export interface ScaleTick {
  value: number;
  /** Where it is drawn, from 0 to 1 along the track. */
  fraction: number;
  major: boolean;
  /** Only a major tick has one. */
  label?: string;
}

/** A track that needs a scale. Only `boxOf` depends on whether it is straight or round. */
export interface ScaleTrack {
  min: number;
  max: number;
  isLog: boolean;
  /** Whether its two ends meet, so that only one of them can have a label. */
  isClosed?: boolean;
  /** In px. */
  length: number;
  /** The least space between two labels, in px. */
  gap: number;
  toFraction(value: number): number;
  labelOf(value: number): string;
  boxOf(fraction: number, label: string): LabelBox;
}

/** Ticks that are closer than this, in px, merge into a band. */
const MIN_SPACING = 4;

/** The ticks of a scale: those with labels, and all the lines, which may include them. */
interface Ticks {
  majors: number[];
  lines: number[];
}

/** Where the ends of a track meet, `min` has the label and `max` has none. */
const withoutSeam = (track: ScaleTrack, values: number[]) =>
  track.isClosed && values[0] === track.min ? values.filter((value) => value < track.max) : values;

function labelsFit(track: ScaleTrack, all: number[]): boolean {
  const placed: { label: string; box: LabelBox }[] = [];
  // Most divisions fail at their second label, so the rest are never formatted.
  return withoutSeam(track, all).every((value) => {
    const label = track.labelOf(value);
    const box = track.boxOf(track.toFraction(value), label);
    const fits = placed.every(
      (other) => other.label !== label && areApart(box, other.box, track.gap),
    );
    placed.push({ label, box });
    return fits;
  });
}

function linesFit(track: ScaleTrack, values: number[]): boolean {
  const places = values.map((value) => track.toFraction(value) * track.length);
  return places.every(
    (place, index) => index === 0 || Math.abs(place - (places[index - 1] as number)) >= MIN_SPACING,
  );
}

const majorsFit = (track: ScaleTrack, majors: number[]) =>
  linesFit(track, majors) && labelsFit(track, majors);

/** The finest division that fits and has at least two labels. */
function evenTicks(track: ScaleTrack, divisions: Division[]): Ticks | undefined {
  const chosen = divisions.find(
    ({ majors }) => withoutSeam(track, majors).length > 1 && majorsFit(track, majors),
  );
  return chosen && { majors: chosen.majors, lines: minorLines(track, chosen) };
}

const minorLines = (track: ScaleTrack, division: Division | undefined) =>
  division
    ?.minors()
    .find(
      (values) => values.length > 0 && values.length <= MAX_MINORS && linesFit(track, values),
    ) ?? [];

/** Where no whole division fits, the two roundest values that do, or else the ends of the range. */
function twoTicks(track: ScaleTrack, divisions: Division[]): Ticks {
  const candidates = [...divisions.map(({ majors }) => majors).reverse(), [track.min, track.max]];
  const pair = candidates
    .filter((values) => values.length > 1)
    // On a closed track the last value is next to the first, and the middle one is furthest.
    .map((values) => [values[0], values.at(track.isClosed ? values.length >> 1 : -1)] as number[])
    .find((values) => withoutSeam(track, values).length > 1 && majorsFit(track, values));
  if (pair) return { majors: pair, lines: [] };
  const coarsest = divisions.at(-1)?.majors ?? [];
  return { majors: coarsest.slice(0, 1), lines: coarsest };
}

/** Whether equal steps of the value take unequal parts of the track, as on a meter in dB. */
function isTapered({ min, max, isLog, toFraction }: ScaleTrack): boolean {
  const errorAt = (share: number) =>
    Math.abs(toFraction(min * (1 - share) + max * share) - toFraction(min)) - share;
  return !isLog && [0.25, 0.5].some((share) => Math.abs(errorAt(share)) > 0.02);
}

/** Adds the values of finer and finer steps to `first`, in the parts of the track where they fit. */
function refine(
  first: number[],
  levels: number[][],
  fit: (values: number[]) => boolean,
  most: number,
) {
  let kept = first;
  for (const level of levels) {
    for (const [index, value] of level.entries()) {
      if (kept.includes(value) || kept.length >= most) continue;
      // A step is used only where it is wide enough itself, or the result would look random.
      const pairs = [level.slice(Math.max(0, index - 1), index + 1), level.slice(index, index + 2)];
      if (!pairs.some((pair) => pair.length === 2 && fit(pair))) continue;
      const withValue = [...kept, value].sort((a, b) => a - b);
      if (fit(withValue)) kept = withValue;
    }
  }
  return kept;
}

/** Ticks whose step is small where a tapered scale has space, and large where it is cramped. */
function taperedTicks(track: ScaleTrack): Ticks | undefined {
  const levels = nestedLevels(track);
  const [coarsest = []] = levels;
  const ends = withoutSeam(track, [...coarsest.slice(0, 1), ...coarsest.slice(-1)]);
  if (ends.length === 0 || !majorsFit(track, ends)) return undefined;
  const majors = refine(ends, levels, (values) => majorsFit(track, values), MAX_MAJORS);
  // Minor ticks are one step finer than the finest labels.
  const finest = levels.findIndex((level) => majors.every((major) => level.includes(major)));
  const minorLevels = levels.slice(0, finest + 2);
  const lines = refine(majors, minorLevels, (values) => linesFit(track, values), MAX_MINORS);
  return { majors, lines };
}

/**
 * Labelled major ticks at 1, 2 or 5 times a power of ten, with minor ticks between, as many as fit.
 * A log scale labels its decades, and 2 and 5 too where there is space. There are at least two labels,
 * if any two fit.
 */
export function roundScale(track: ScaleTrack): ScaleTick[] {
  const divisions = (track.isLog ? logDivisions(track) : linearDivisions(track)).filter(
    ({ majors }) => majors.length > 0 && majors.length <= MAX_MAJORS,
  );
  const even = evenTicks(track, divisions) ?? twoTicks(track, divisions);
  const tapered = isTapered(track) ? taperedTicks(track) : undefined;
  const { majors, lines } = tapered && tapered.majors.length > even.majors.length ? tapered : even;
  return [...new Set([...majors, ...lines])]
    .sort((a, b) => a - b)
    .map((value) => ({
      value,
      fraction: track.toFraction(value),
      major: majors.includes(value),
      label: majors.includes(value) ? track.labelOf(value) : undefined,
    }));
}
