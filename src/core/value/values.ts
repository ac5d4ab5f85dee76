import { clamp, numberProp, roundFloat } from "../../shared/numbers.js";
import type { AnyValue, Values } from "./types.js";

/**
 * A prop's value as a valid, ascending list. `fallback` stands in for a missing or bad number; where
 * it is `null`, the list may be empty.
 */
export function toValues(
  prop: string,
  value: AnyValue | undefined,
  fallback: number | null,
): Values {
  // A form gives "" for an empty field.
  if (fallback === null && (value === null || (value as unknown) === "")) return [];
  return (Array.isArray(value) ? value : [value])
    .map((one) => numberProp(prop, one, fallback))
    .filter((one) => one !== null)
    .sort((a, b) => a - b);
}

export const sameValues = (a: Values, b: Values): boolean =>
  a.length === b.length && a.every((value, thumb) => value === b[thumb]);

/** How far a thumb may go each way: to `gap` from its neighbours, or where it is if that is nearer. */
export function limitsOf(values: Values, thumb: number, gap: number): [number, number] {
  const here = values[thumb] as number;
  const [below = -Infinity, above = Infinity] = [values[thumb - 1], values[thumb + 1]];
  if (gap === 0) return [below, above];
  const exact = (from: number, by: number) => roundFloat(from + by, Math.abs(from) + gap);
  return [Math.min(here, exact(below, gap)), Math.max(here, exact(above, -gap))];
}

/** The values with one thumb moved. It stops `gap` short of its neighbours. */
export const withThumb = (values: Values, thumb: number, value: number, gap = 0): Values =>
  values.map((other, index) =>
    index === thumb ? clamp(value, ...limitsOf(values, thumb, gap)) : other,
  );

/** A thumb's share of the `resetValue` prop, which is one number for all or a list. */
export function resetValueOf(
  given: number | readonly number[] | undefined,
  thumb: number,
): number | undefined {
  return numberProp("resetValue", typeof given === "object" ? given?.[thumb] : given, undefined);
}
