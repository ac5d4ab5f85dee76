import {
  clamp,
  maxProp,
  modulo,
  numberProp,
  roundFloat,
  roundForDisplay,
} from "../../shared/numbers.js";
import { orderOf, roundToDigits } from "../numbers/decimals.js";
import type { FormatNumber } from "../numbers/formatQuantity.js";
import { readoutFormat } from "../numbers/readoutFormat.js";
import { formatOr, sampleTexts, tickLabeller, type Axis } from "../scale/axis.js";
import { linear, resolveScale } from "../scale/scales.js";
import type { MeterOptions } from "./types.js";

/** A meter's scale, made valid. */
export interface MeterAxis extends Axis {
  format: FormatNumber;
  /** The value that is drawn at a place. */
  fromFraction(fraction: number): number;
  /** Brings a value onto a scale that wraps, so that 365° is 5°. On any other, it changes nothing. */
  wrap(value: number): number;
}

export function meterAxis(
  options: MeterOptions & { showValue?: boolean; wrapping?: boolean },
  formatNumber: FormatNumber,
): MeterAxis {
  const min = numberProp("min", options.min, 0);
  const max = maxProp(numberProp("max", options.max, 100), min);
  const scale = resolveScale(options.scale, min);
  // Divided first, since the whole span may be too large for a number.
  const tenth = max / 10 - min / 10;
  // On a log scale a small value matters as much as a large one.
  const round = (value: number) =>
    roundForDisplay(value, options.scale === "log" ? Math.min(Math.abs(value) / 10, tenth) : tenth);

  let formatQuantity: FormatNumber | undefined;
  function defaultFormat(value: number): string {
    const isPlain = options.unit === undefined && options.fixedDecimals === undefined;
    if (isPlain && Number.isFinite(value)) return formatNumber(round(value));
    formatQuantity ??= readoutFormat(options, formatNumber, {
      min,
      max,
      isLinear: scale === linear,
      // However narrow the range is, the readout has at least a hundred values in it.
      lastPlace: tenth > 0 ? orderOf(roundToDigits(tenth, 3)) - 1 : Infinity,
    });
    return formatQuantity(value);
  }

  return {
    min,
    max,
    scale,
    format: formatOr(options.format, defaultFormat),
    wrap(value) {
      const isOutside = options.wrapping && isFinite(value) && (value < min || value >= max);
      if (!isOutside || min === max) return value;
      return roundFloat(min + modulo(value - min, max - min), Math.abs(value) + max - min);
    },
    labelOf: tickLabeller(options, formatNumber, Math.max(-min, max)),
    toFraction: (value) => clamp(scale.toFraction(clamp(value, min, max), min, max) || 0, 0, 1),
    fromFraction: (fraction) => roundFloat(round(scale.fromFraction(fraction, min, max))),
  };
}

/** Sample texts, the widest of which is about as wide as the readout gets. */
export const readoutSamples = (axis: MeterAxis): string[] =>
  sampleTexts((fraction) => axis.format(axis.fromFraction(fraction)));
