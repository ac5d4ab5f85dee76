import { maxProp, numberProp, roundFloat, roundForDisplay } from "../../shared/numbers.js";
import type { Localization } from "../messages/localization.js";
import { decimalPlaces, hasEndlessDigits, lastPlaceOf, orderOf } from "../numbers/decimals.js";
import type { FormatNumber } from "../numbers/formatQuantity.js";
import { readoutFormat } from "../numbers/readoutFormat.js";
import { formatOr, tickLabeller } from "../scale/axis.js";
import { linear, resolveScale, type Scale } from "../scale/scales.js";
import { choicesOf, evenScaleFor, type Choice } from "./choices.js";
import type { MarkOptions, RangeOptions } from "./types.js";

/**
 * A valid range. Its stops are `min`, each whole step after it, and `max`. The user's input lands on
 * a stop, a mark or a detent; a value given as a prop may lie anywhere.
 */
export interface Range extends RangeOptions {
  min: number;
  max: number;
  step: number;
  /** A page, as a whole number of steps. */
  pageSteps: number;
  minGap: number;
  /** The decimal places of a step, which are never taken for rounding error, however large the value. */
  places: number;
  scale: Scale;
  format: (value: number) => string;
  /** For a selector, its marks. They are then its only stops. */
  choices: Choice[] | undefined;
  /** For an encoder, whose ends may be infinite. Its steps are then counted from 0. */
  stepsPerTurn: number | undefined;
  /** How a round tick is named. */
  formatTick: (value: number) => string;
  /** Writes a plain number in the locale. */
  formatNumber: FormatNumber;
}

/** A step such as 1/3 has no last place worth keeping. */
const placesOf = (step: number) =>
  Number(step.toPrecision(12)) === step ? decimalPlaces(step) : 0;

function defaultPage(span: number, step: number): number {
  return !Number.isInteger(step) && span <= 10 ? span / 10 : 10;
}

/** The power of ten of the last digit in which two stops can differ. `others` are not on a step. */
function lastPlaceOfStops(step: number, others: number[]): number {
  const exactStep = roundFloat(step);
  // A step such as 1/3 has no last digit, and two of its digits tell the stops apart.
  const ofStep = hasEndlessDigits(exactStep) ? orderOf(step) - 1 : lastPlaceOf(exactStep);
  const exact = others.filter((stop) => stop !== 0 && isFinite(stop) && !hasEndlessDigits(stop));
  return Math.min(ofStep, ...exact.map(lastPlaceOf));
}

/** Writes a value with enough digits that every step changes the text. */
function defaultFormat(
  options: RangeOptions,
  formatNumber: FormatNumber,
  { min, max, step, scale, choices }: Pick<Range, "min" | "max" | "step" | "scale" | "choices">,
): FormatNumber {
  const chosen = choices?.map(({ value }) => value) ?? [];
  if (options.unit === undefined && options.fixedDecimals === undefined) {
    const unit = choices ? 10 ** lastPlaceOfStops(step, chosen) : step;
    return (value) => formatNumber(roundForDisplay(value, unit));
  }
  const lastPlace = lastPlaceOfStops(step, [min, max, ...chosen]);
  return readoutFormat(options, formatNumber, { min, max, lastPlace, isLinear: scale === linear });
}

/** The options, with their range made valid. */
export function resolveRange<
  Options extends RangeOptions & MarkOptions & { stepsPerTurn?: number },
>(
  options: Options,
  { formatNumber = String }: Localization = {},
): Omit<Options, keyof Range> & Range {
  const step = numberProp("step", options.step, 1, 0);
  const places = placesOf(step);
  const withoutRoundingError = (value: number) => roundFloat(value, value, places);
  const stepsPerTurn = numberProp("stepsPerTurn", options.stepsPerTurn, undefined, 0);
  const marks = choicesOf(options);
  function end(name: "min" | "max", fallback: number, open: number) {
    if (stepsPerTurn && options[name] === open) return open;
    return withoutRoundingError(numberProp(name, options[name], fallback));
  }
  const min = end("min", marks?.[0]?.value ?? 0, -Infinity);
  const max = maxProp(end("max", marks?.at(-1)?.value ?? 100, Infinity), min);
  const inRange = marks?.filter(({ value }) => value >= min && value <= max);
  const choices = inRange?.length ? inRange : undefined;
  const page = numberProp(
    "pageStep",
    options.pageStep,
    defaultPage(roundFloat(max - min), step),
    0,
  );
  const gap = Math.max(0, numberProp("minGap", options.minGap, 0));
  const scale =
    (choices && !options.scale && evenScaleFor(choices, max - min)) ||
    resolveScale(options.scale, min);
  const { specialValueText } = options;
  const withNames = (format: FormatNumber) => (value: number) => {
    if (specialValueText && value === min) return specialValueText;
    return choices?.find((choice) => choice.value === value)?.label ?? format(value);
  };
  return {
    ...options,
    min,
    max,
    step,
    places,
    pageSteps: Math.max(1, Math.round(page / step)),
    minGap: roundFloat(Math.ceil(roundFloat(gap / step)) * step),
    scale,
    choices,
    stepsPerTurn,
    format: withNames(
      formatOr(
        options.format,
        defaultFormat(options, formatNumber, { min, max, step, scale, choices }),
      ),
    ),
    formatTick: withNames(tickLabeller(options, formatNumber, Math.max(-min, max))),
    formatNumber,
  };
}
