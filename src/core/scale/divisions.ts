// The ways to divide a range at round values, from the finest to the coarsest.

import { orderOf } from "../numbers/decimals.js";

interface Span {
  min: number;
  max: number;
}

/** Major values, and the minor values that could go with them, finest first. */
export interface Division {
  majors: number[];
  minors: () => number[][];
}

export const MAX_MAJORS = 21;
export const MAX_MINORS = 200;

const decimal = (digits: number, power: number) => Number(`${digits}e${power}`) + 0;
const count = (length: number) => Array.from({ length }, (_, index) => index);

/** The multiples of `digit` × 10^`power` in the range, or none if there are more than `most`. */
function multiples({ min, max }: Span, digit: number, power: number, most: number): number[] {
  const step = decimal(digit, power);
  const first = Math.floor(min / step);
  const steps = Math.ceil(max / step) - first;
  // Past 15 digits, neighbouring multiples are no longer different numbers.
  if (!(steps <= most + 1) || Math.abs(first * digit) > 1e15) return [];
  const values = count(steps + 1)
    .map((index) => decimal((first + index) * digit, power))
    .filter((value) => value >= min && value <= max);
  return values.length <= most ? [...new Set(values)] : [];
}

/** For a major step of 1, 2 or 5, the minor steps that divide it, in tenths. */
const MINOR_STEPS = { 1: [2, 5], 2: [5, 10], 5: [10] };

export function linearDivisions(span: Span): Division[] {
  // Halved first, since the whole span may be too large for a number.
  const order = orderOf(span.max / 2 - span.min / 2);
  return [order - 2, order - 1, order, order + 1].flatMap((power) =>
    ([1, 2, 5] as const).map((digit) => ({
      majors: multiples(span, digit, power, MAX_MAJORS),
      minors: () => MINOR_STEPS[digit].map((step) => multiples(span, step, power - 1, MAX_MINORS)),
    })),
  );
}

export function logDivisions(span: Span): Division[] {
  const lowest = orderOf(span.min);
  const powers = count(orderOf(span.max) - lowest + 1).map((index) => lowest + index);
  const values = (digits: number[], stride = 1) =>
    powers
      .filter((power) => power % stride === 0)
      .flatMap((power) => digits.map((digit) => decimal(digit, power)))
      .filter((value) => value >= span.min && value <= span.max);
  const minors = () => [values([1, 2, 3, 4, 5, 6, 7, 8, 9]), values([1, 2, 5]), values([1])];
  const decades = [1, 2, 3, 6, 10, 20, 50, 100, 200].map((stride) => values([1], stride));
  const divisions = [values([1, 2, 5]), ...decades].map((majors) => ({ majors, minors }));
  // Within a decade or so, there are too few of those to read by.
  return span.max / span.min < 10 ? linearDivisions(span) : divisions;
}

/**
 * The multiples of smaller and smaller steps, each of which divides the one before: 20, 10, 5 and 1.
 * The first level is the coarsest that has three values.
 */
export function nestedLevels(span: Span): number[][] {
  const order = orderOf(span.max / 2 - span.min / 2);
  const levels = [order, order - 1, order - 2].flatMap((power) =>
    [5, 2, 1].map((digit) => ({ digit, values: multiples(span, digit, power, MAX_MINORS) })),
  );
  return levels
    .filter(({ values }) => values.length >= 3)
    .filter(({ digit }, index) => index === 0 || digit !== 2)
    .map(({ values }) => values);
}
