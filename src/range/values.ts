import { clamp, numberProp } from "../shared/numbers.js";
import type { AnyValue, Values } from "./types.js";

/** A prop's value as a valid, ascending list. `fallback` stands in for a missing or bad number. */
export function toValues(
  prop: string,
  value: AnyValue | undefined,
  fallback: number | null,
  constrain: (value: number) => number,
): Values {
  const given = value ?? fallback ?? [];
  return (Array.isArray(given) ? given : [given])
    .map((one) => constrain(numberProp(prop, one, fallback ?? 0)))
    .sort((a, b) => a - b);
}

export const sameValues = (a: Values, b: Values): boolean => `${a}` === `${b}`;

/** The values with one thumb moved. It stops at its neighbours. */
export const withThumb = (values: Values, thumb: number, value: number): Values =>
  values.map((other, index) =>
    index === thumb
      ? clamp(value, values[thumb - 1] ?? -Infinity, values[thumb + 1] ?? Infinity)
      : other,
  );
