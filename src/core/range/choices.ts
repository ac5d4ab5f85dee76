// The values that a selector can take, which are its marks.

import { clamp, modulo } from "../../shared/numbers.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { fold } from "../numbers/fold.js";
import type { FormatNumber } from "../numbers/formatQuantity.js";
import type { ParseResult } from "../numbers/parseNumber.js";
import type { Scale } from "../scale/scales.js";
import type { MarkOptions } from "./types.js";

export interface Choice {
  value: number;
  label: string | undefined;
}

/** The marks in ascending order, if the control is restricted to them and there are any. */
export function choicesOf({ marks, restrictToMarks }: MarkOptions): Choice[] | undefined {
  if (!restrictToMarks) return undefined;
  const choices = (marks ?? [])
    .map((mark) => (typeof mark === "object" ? mark : { value: mark }))
    .map(({ value, label }) => ({ value, label }))
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.value - b.value);
  if (HAS_ENV && process.env.NODE_ENV !== "production" && choices.length === 0) {
    warnOnce("`restrictToMarks` has no effect without `marks`.");
  }
  return choices.length > 0 ? choices : undefined;
}

/** Marks that are closer than this share of the track leave no space for their labels. */
const MIN_SHARE = 0.08;

/**
 * A scale that spaces the choices evenly, if their values would crowd them, as those of a meter's range
 * switch do: 0.2, 2, 20, 200 and 1000.
 */
export function evenScaleFor(choices: Choice[], span: number): Scale | undefined {
  const values = [...new Set(choices.map(({ value }) => value))];
  const last = values.length - 1;
  const at = (index: number) => values[index] as number;
  if (values.slice(1).every((value, index) => value - at(index) >= span * MIN_SHARE)) {
    return undefined;
  }
  return {
    toFraction(value) {
      const index = clamp(values.filter((one) => one <= value).length - 1, 0, last - 1);
      return (index + (value - at(index)) / (at(index + 1) - at(index))) / last;
    },
    fromFraction: (fraction) => at(Math.round(fraction * last)),
  };
}

/** The value of the choice for which `distanceTo` is least. */
export const nearestChoice = (choices: Choice[], distanceTo: (value: number) => number): number =>
  choices.reduce((best, one) => (distanceTo(one.value) < distanceTo(best.value) ? one : best))
    .value;

/** The choice so many places on. From between two choices, the first step goes to the next. */
export function stepChoice(
  choices: Choice[],
  from: number,
  steps: number,
  wrapping?: boolean,
): number {
  const start =
    steps > 0
      ? choices.filter(({ value }) => value <= from).length - 1
      : choices.filter(({ value }) => value < from).length;
  const index = start + Math.sign(steps) * Math.ceil(Math.abs(steps));
  const last = choices.length - 1;
  return (choices[wrapping ? modulo(index, last + 1) : clamp(index, 0, last)] as Choice).value;
}

/**
 * The choice whose text was typed, in any case. A first word, or just the first letters, will do if
 * they fit only one choice.
 */
export function matchChoice(choices: Choice[], typed: string, format: FormatNumber): ParseResult {
  const text = fold(typed).trim();
  if (text === "") return "empty";
  const tests = [
    (label: string) => label === typed.trim(),
    (label: string) => fold(label) === text,
    (label: string) => fold(label).startsWith(`${text} `),
    // "1" is not short for "100".
    (label: string) => /\p{L}/u.test(text) && fold(label).startsWith(text),
  ];
  for (const test of tests) {
    const [match, ...others] = choices.filter(({ value }) => test(format(value).trim()));
    if (match) return others.length === 0 ? match.value : "ambiguous";
  }
  return "unreadable";
}
