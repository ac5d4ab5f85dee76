import { numberProp } from "../../shared/numbers.js";
import { distinctFormat, type Axis } from "./axis.js";
import type { ScaleTick } from "./roundScale.js";

export const MAX_DIVISIONS = 100;

/** The `ticks` prop as a whole number of divisions. */
export const resolveDivisions = (ticks: number | undefined, fallback: number): number =>
  Math.min(MAX_DIVISIONS, Math.round(numberProp("ticks", ticks, fallback, -1)));

/** The places of the ticks that cut a track into equal divisions, both ends included. */
export const equalFractions = (divisions: number): number[] =>
  Array.from({ length: divisions > 0 ? divisions + 1 : 0 }, (_, index) => index / divisions);

/** The same ticks, each labelled by `format` with the value at its place. */
export function equalTicks(
  axis: Axis & { fromFraction(fraction: number): number },
  divisions: number,
  format = axis.labelOf,
): ScaleTick[] {
  const fractions = equalFractions(divisions);
  const values = fractions.map(axis.fromFraction);
  const labelOf = distinctFormat(axis, values, format);
  return values.map((value, index) => ({
    value,
    fraction: index / divisions,
    major: true,
    label: labelOf(value),
  }));
}
