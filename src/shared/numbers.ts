import { warnOnce } from "./warn.js";

/** Keeps `value` between the bounds. Where they cross, `min` wins. */
export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** A numeric prop's value, or `fallback` when it is missing, not finite or not more than `above`. */
export function numberProp(
  name: string,
  value: number | undefined,
  fallback: number,
  above = -Infinity,
): number {
  if (value === undefined) return fallback;
  if (Number.isFinite(value) && value > above) return value;
  if (process.env.NODE_ENV !== "production") {
    const limit = above > -Infinity ? ` above ${above}` : "";
    warnOnce(`\`${name}\` must be a finite number${limit}, but is ${value}.`);
  }
  return fallback;
}

/** Shortens a coordinate for markup, which also hides last-digit differences between engines. */
export const roundCoordinate = (value: number): number => Math.round(value * 100) / 100;
