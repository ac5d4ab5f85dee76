/** How many places the shortest writing of a number has after its point: 3 for 0.125. */
export function decimalPlaces(value: number): number {
  if (!Number.isFinite(value) || Number.isInteger(value)) return 0;
  const [digits = "", exponent] = value.toExponential().split("e");
  return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
}

/** Multiplies by a power of ten as moving the point does, with no dust: 4.7 and -9 give 4.7e-9. */
export function movePoint(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** The power of ten of a number's first digit: 2 for 999, and 0 for 0. */
export const orderOf = (value: number): number => Number(value.toExponential().split("e")[1]);

/** Rounds to significant digits, as the number is written: 1.0005 to four gives 1.001. */
export function roundToDigits(value: number, digits: number): number {
  // A number holds no more.
  if (!Number.isFinite(value) || digits > 15) return value;
  const places = digits - 1 - orderOf(value);
  const rounded = movePoint(Math.round(movePoint(Math.abs(value), places)), -places);
  return Number.isFinite(rounded) ? Math.sign(value) * rounded + 0 : value;
}
