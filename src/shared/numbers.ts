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
  // A missing value fails both comparisons.
  const number = value as number;
  if (number > above && number < Infinity) return number;
  if (process.env.NODE_ENV !== "production" && value !== undefined) {
    const limit = above > -Infinity ? ` above ${above}` : "";
    warnOnce(`\`${name}\` must be a finite number${limit}, but is ${value}.`);
  }
  return fallback;
}

/** Shortens a coordinate for markup, which also hides last-digit differences between engines. */
export const roundCoordinate = (value: number): number => Math.round(value * 100) / 100;

/** A coordinate along a fluid length, from a fraction of it. */
export const percent = (fraction: number): string => `${Math.round(fraction * 1e5) / 1e3}%`;

/**
 * Takes floating-point dust off a number: 0.30000000000000004 gives 0.3. It keeps 15 digits, counted
 * from `magnitude`, which for a sum should be the size of its terms.
 */
export const tidy = (value: number, magnitude = value): number =>
  // Adding 0 turns -0 into 0.
  (value % 1
    ? +value.toFixed(clamp(15 - Math.ceil(Math.log10(Math.abs(magnitude))), 0, 100))
    : value) + 0;

/** Rounds to about a thousandth of `unit`, for showing a value that has endless digits. */
export const shorten = (value: number, unit: number): number => tidy(value, unit * 1e12);

/** The `max` prop, kept at or above `min`. */
export function maxProp(max: number, min: number): number {
  if (process.env.NODE_ENV !== "production" && max < min) {
    warnOnce(`\`max\` (${max}) is less than \`min\` (${min}), so \`min\` is the only value.`);
  }
  return Math.max(min, max);
}
