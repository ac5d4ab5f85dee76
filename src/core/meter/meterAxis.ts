import { clamp, maxProp, numberProp, roundFloat, roundForDisplay } from "../../shared/numbers.js";
import {
  formatWithUnit,
  READOUT_DIGITS,
  resolveDigits,
  type FormatNumber,
} from "../numbers/formatQuantity.js";
import { sampleTexts, tickLabeller, type Axis } from "../scale/axis.js";
import { resolveScale } from "../scale/scales.js";
import type { MeterOptions } from "./types.js";

/** A meter's scale, made valid. */
export interface MeterAxis extends Axis {
  format: FormatNumber;
  /** The value that is drawn at a place. */
  fromFraction(fraction: number): number;
}

export function meterAxis(
  options: MeterOptions & { showValue?: boolean },
  formatNumber: FormatNumber,
): MeterAxis {
  const min = numberProp("min", options.min, 0);
  const max = maxProp(numberProp("max", options.max, 100), min);
  const scale = resolveScale(options.scale, min);
  // On a log scale a small value matters as much as a large one.
  const round = (value: number) =>
    roundForDisplay(value, options.scale === "log" ? Math.abs(value) / 10 : max / 10 - min / 10);

  function format(value: number): string {
    if (options.format) return String(options.format(value)).replace("Infinity", "∞");
    if (options.unit === undefined && Number.isFinite(value)) return formatNumber(round(value));
    return formatWithUnit(value, options, resolveDigits(options, READOUT_DIGITS), formatNumber);
  }

  return {
    min,
    max,
    scale,
    format,
    labelOf: tickLabeller(options, formatNumber, Math.max(-min, max)),
    toFraction: (value) => clamp(scale.toFraction(clamp(value, min, max), min, max) || 0, 0, 1),
    fromFraction: (fraction) => roundFloat(round(scale.fromFraction(fraction, min, max))),
  };
}

/** Texts of which one is about as wide as the readout gets. */
export const readoutSamples = (axis: MeterAxis): string[] =>
  sampleTexts((fraction) => axis.format(axis.fromFraction(fraction)));
