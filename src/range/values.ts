import { clamp } from "../shared/numbers.js";
import type { AnyValue, Values } from "./types.js";

export const toValues = (value: AnyValue): Values =>
  typeof value === "object" ? (value ?? []) : [value];

export const sameValues = (a: Values, b: Values): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);

/** The values with one thumb moved. It stops at its neighbours. */
export function withThumb(values: Values, thumb: number, value: number): Values {
  const next = [...values];
  next[thumb] = clamp(value, values[thumb - 1] ?? -Infinity, values[thumb + 1] ?? Infinity);
  return next;
}
