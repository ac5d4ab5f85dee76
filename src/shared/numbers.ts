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

/** A coordinate along a fluid length, from a fraction of it. */
export const percent = (fraction: number): string => `${Math.round(fraction * 1e5) / 1e3}%`;

/** Takes floating-point dust off a number: 0.30000000000000004 gives 0.3, and -0 gives 0. */
export const tidy = (value: number): number =>
  (Number.isInteger(value) ? value : +value.toPrecision(15)) + 0;

/** Rounds as Qt does, by the exact binary value: 2.555 gives 2.56, and 1.005 gives 1. */
export function roundTo(value: number, decimals: number): number {
  if (decimals <= 100) return +value.toFixed(decimals) + 0;
  // toFixed stops at 100 places, so count significant digits instead.
  const digits = Math.floor(Math.log10(Math.abs(value))) + 1 + decimals;
  return digits > 0 ? +value.toPrecision(Math.min(digits, 17)) : 0;
}

/** The `max` prop, kept at or above `min`. */
export function maxProp(max: number, min: number): number {
  if (process.env.NODE_ENV !== "production" && max < min) {
    warnOnce(`\`max\` (${max}) is less than \`min\` (${min}), so \`min\` is the only value.`);
  }
  return Math.max(min, max);
}
