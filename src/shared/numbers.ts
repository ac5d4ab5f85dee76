import { HAS_ENV, warnOnce } from "./warn.js";

/** Keeps `value` between the bounds. Where they cross, `min` wins. */
export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

const NUMERIC = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Props come from forms and URLs too, so a string that is a plain number counts as that number. */
export function fromNumericString<Value>(name: string, value: Value): Value | number {
  if (typeof value !== "string" || !NUMERIC.test(value)) return value;
  if (HAS_ENV && process.env.NODE_ENV !== "production") {
    warnOnce(`\`${name}\` is a string, and was read as a number. Pass a number.`);
  }
  return Number(value);
}

/** A numeric prop's value, or `fallback` when it is missing, not finite or not more than `above`. */
export function numberProp<Fallback = number>(
  name: string,
  value: number | undefined,
  fallback: Fallback,
  above = -Infinity,
): number | Fallback {
  if (value === undefined) return fallback;
  const number = fromNumericString(name, value);
  if (Number.isFinite(number) && number > above) return number;
  if (HAS_ENV && process.env.NODE_ENV !== "production") {
    const limit = above > -Infinity ? ` above ${above}` : "";
    const given = typeof value === "string" ? JSON.stringify(value) : String(value);
    warnOnce(`\`${name}\` must be a finite number${limit}, but is ${given}.`);
  }
  return fallback;
}

/** Shortens a coordinate for markup, which also hides last-digit differences between engines. */
export const roundCoordinate = (value: number): number => Math.round(value * 100) / 100;

/** A coordinate along a fluid length, from a fraction of it. */
export const percent = (fraction: number): string => `${Math.round(fraction * 1e5) / 1e3}%`;

/**
 * Removes the rounding error from a number: 0.30000000000000004 gives 0.3. It keeps 15 digits, counted
 * from `magnitude`, which for a sum should be the size of its terms, and at least `minPlaces`.
 */
export function roundFloat(value: number, magnitude = value, minPlaces = 0): number {
  // Adding 0 turns -0 into 0.
  if (Number.isInteger(value) || !Number.isFinite(value)) return value + 0;
  const places = Math.max(minPlaces, 15 - Math.ceil(Math.log10(Math.abs(magnitude))));
  // toFixed stops at 100 places.
  if (places > 100) return Number(value.toPrecision(15));
  return Number(value.toFixed(places)) + 0;
}

/** Rounds to about a thousandth of `unit`, for showing a value that has endless digits. */
export const roundForDisplay = (value: number, unit: number): number =>
  roundFloat(value, unit * 1e12);

/** The `max` prop, kept at or above `min`. */
export function maxProp(max: number, min: number): number {
  if (HAS_ENV && process.env.NODE_ENV !== "production" && max < min) {
    warnOnce(`\`max\` (${max}) is less than \`min\` (${min}), so \`min\` is the only value.`);
  }
  return Math.max(min, max);
}

export const finiteOrUndefined = (value: number) => (Number.isFinite(value) ? value : undefined);

/** The remainder with the sign of the divisor, so that it counts on below 0. */
export const modulo = (value: number, divisor: number) =>
  value - divisor * Math.floor(value / divisor);
