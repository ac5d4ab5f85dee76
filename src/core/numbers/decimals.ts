/** Every decimal number of this many digits survives being stored as a double. */
export const MAX_DIGITS = 15;

/** The powers of ten up to this one are exact as doubles. */
const MAX_EXACT_POWER = 22;
const POWERS = /* @__PURE__ */ Array.from({ length: 2 * MAX_EXACT_POWER + 1 }, (_, index) =>
  Number(`1e${index - MAX_EXACT_POWER}`),
);
const tenTo = (power: number) => POWERS[power + MAX_EXACT_POWER] ?? NaN;

/** How many places the shortest form of a number has after its point: 3 for 0.125. */
export function decimalPlaces(value: number): number {
  if (!Number.isFinite(value) || Number.isInteger(value)) return 0;
  return countDigits(value) - 1 - orderOf(value);
}

/** How many significant digits the shortest form of a number has: 3 for 12500. */
export const countDigits = (value: number): number =>
  Math.abs(value).toExponential().replace(".", "").indexOf("e");

/** Multiplies by a power of ten without rounding error: 4.7 and -9 give 4.7e-9. */
export function movePoint(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** The power of ten of a number's first digit: 2 for 999, and 0 for 0. */
export function orderOf(value: number): number {
  const size = Math.abs(value);
  const guess = Math.floor(Math.log10(size));
  // The logarithm is fast, but can be off by one next to a power of ten.
  if (size >= tenTo(guess) && size < tenTo(guess + 1)) return guess;
  return Number(value.toExponential().split("e")[1]);
}

/** Whether a number looks computed, as 1/3 does, and not written by a person, as 0.125 does. */
export const hasEndlessDigits = (value: number): boolean => countDigits(value) >= MAX_DIGITS;

/** The power of ten of a number's last digit: 2 for 12500, and -3 for 0.125. */
export const lastPlaceOf = (value: number): number => orderOf(value) + 1 - countDigits(value);

/**
 * Moves the point `shift` places to the right, and rounds to `places` decimals. A half is judged as
 * the number is written, so 1.005 to two places gives 1.01.
 */
export function roundToPlaces(value: number, places: number, shift = 0): number {
  const scaled = Math.abs(value) * tenTo(places + shift);
  // Live values come through here, so plain arithmetic is used wherever its error cannot matter.
  const isSafe =
    scaled < 1e12 && Math.abs((scaled % 1) - 0.5) > 0.01 && Math.abs(places) <= MAX_EXACT_POWER;
  if (isSafe) {
    const whole = Math.sign(value) * Math.round(scaled);
    // Adding 0 turns -0 into 0.
    return (places > 0 ? whole / tenTo(places) : whole * tenTo(-places)) + 0;
  }
  if (value === 0 || lastPlaceOf(value) + shift >= -places) return movePoint(value, shift) + 0;
  const whole = Math.round(movePoint(Math.abs(value), places + shift));
  return Math.sign(value) * movePoint(whole, -places) + 0;
}

/** Rounds to significant digits, as the number is written: 1.0005 to four gives 1.001. */
export function roundToDigits(value: number, digits: number): number {
  if (!Number.isFinite(value) || digits > MAX_DIGITS) return value;
  const rounded = roundToPlaces(value, digits - 1 - orderOf(value));
  return Number.isFinite(rounded) ? rounded : value;
}

/**
 * Whether a value is only what is left of a sum that should be 0, such as 0.1 + 0.2 - 0.3.
 * `magnitude` is the size of the values that it is shown among, if that is known.
 */
export function isRoundingError(value: number, magnitude = Infinity): boolean {
  const size = Math.abs(value);
  if (magnitude < Infinity) return size < magnitude * 1e-13 && hasEndlessDigits(value);
  // Such a remainder is a small multiple of a power of two, which a measured femtoampere is not.
  return size < 4e-15 && Number.isInteger(size * 2 ** 58);
}
