import { fold, foldSigns } from "../../core/numbers/fold.js";
import {
  MAX_TEXT_LENGTH,
  parseNumber,
  separatorsOf,
  type ParseResult,
} from "../../core/numbers/parseNumber.js";
import { parseWithUnit } from "../../core/numbers/parseQuantity.js";
import { textWidth } from "../../core/scale/textWidth.js";
import { caseChangesMeaning, isKnownSymbol } from "../../core/numbers/units.js";
import { formatWithUnit } from "../../core/numbers/formatQuantity.js";
import { numberFormat, SERVER_LOCALE } from "../../core/numbers/locale.js";
import { warnOnce } from "../../shared/warn.js";
import { round, roundTo, type SpinRange } from "./spinRange.js";
import type { SpinTextOptions } from "./types.js";

/** A spin box's options, made valid. */
export type SpinModel = SpinRange & SpinTextOptions & { locale: string; base: number };

/** Intl writes no more decimals than this on every engine. */
const MAX_DECIMALS = 20;

const isPercent = (model: SpinModel) => model.formatOptions?.style === "percent";

function formatter(model: SpinModel, overrides?: Intl.NumberFormatOptions): Intl.NumberFormat {
  const { formatOptions, decimals, useGrouping } = model;
  const shown = Math.min(MAX_DECIMALS, Math.max(0, isPercent(model) ? decimals - 2 : decimals));
  // Only the options that leave the text readable as the same value.
  const {
    style,
    currency,
    currencyDisplay,
    unit,
    unitDisplay,
    signDisplay,
    minimumIntegerDigits,
    minimumFractionDigits = shown,
  } = formatOptions ?? {};
  return numberFormat(model.locale, {
    style,
    currency,
    currencyDisplay,
    unit,
    unitDisplay,
    signDisplay: signDisplay === "never" ? "auto" : signDisplay,
    minimumIntegerDigits,
    minimumFractionDigits: Math.min(shown, minimumFractionDigits),
    maximumFractionDigits: shown,
    useGrouping: useGrouping ? undefined : (formatOptions?.useGrouping ?? false),
    ...overrides,
  });
}

const marksOf = (model: SpinModel) =>
  separatorsOf(
    formatter(model, { useGrouping: true, minimumFractionDigits: 1, maximumFractionDigits: 1 }),
  );

function formatSpinNumber(model: SpinModel, value: number): string {
  if (model.unit !== undefined) {
    const useGrouping = model.useGrouping ? undefined : false;
    const { format } = numberFormat(model.locale, {
      useGrouping,
      maximumFractionDigits: MAX_DECIMALS,
    });
    return formatWithUnit(value, model, model.digits, format);
  }
  if (model.base !== 10) return value.toString(model.base);
  if (Math.abs(value) < 1e18 && roundTo(value, MAX_DECIMALS) === value) {
    return formatter(model).format(value);
  }
  // In full, the text would run to hundreds of digits.
  return value
    .toExponential()
    .replace(".", marksOf(model).decimal ?? ".")
    .replace(/e(.*)/, (_, exponent) =>
      isPercent(model) ? `e${Number(exponent) + 2}%` : `e${Number(exponent)}`,
    );
}

/** The field's whole text for a value. */
export function formatValue(model: SpinModel, value: number | undefined): string {
  const { prefix = "", suffix = "", specialValueText, textFromValue } = model;
  if (value === undefined) return "";
  if (specialValueText && value === model.min) return specialValueText;
  return prefix + (textFromValue?.(value) ?? formatSpinNumber(model, value)) + suffix;
}

const readsAs = (text: string, word: string) => text === word || fold(text) === fold(word);

/** Where the text between the prefix and the suffix starts and ends. Either may be missing. */
export function editableSpan(
  { prefix = "", suffix = "" }: SpinTextOptions,
  text: string,
): [number, number] {
  const start = readsAs(text.slice(0, prefix.length), prefix) ? prefix.length : 0;
  const end = text.length - suffix.length;
  return [start, end >= start && readsAs(text.slice(end), suffix) ? end : text.length];
}

export const cleanText = (model: SpinTextOptions, text: string): string =>
  text.slice(...editableSpan(model, text)).trim();

/** The format's currency, unit or percent sign, in each form that the number can give it. */
function unitNames(model: SpinModel): string[] {
  const terse = formatter(model, { minimumFractionDigits: 0 });
  return [0, 1, 1.5, 2, 5, 11, 1e6]
    .flatMap((sample) => terse.formatToParts(sample))
    .filter((part) => /^(cur|unit|percent)/.test(part.type))
    .map((part) => part.value);
}

/** The words that may stand around the number, and be left out. */
function wordsAround(model: SpinModel): string[] {
  const units = model.formatOptions ? unitNames(model) : [];
  return [model.prefix ?? "", model.suffix ?? "", ...units].map((word) => foldSigns(word).trim());
}

/** Whether the text has what looks like one of those words, but is another unit: mHz for MHz. */
function hasOtherUnit(model: SpinModel, typed: string): boolean {
  const text = foldSigns(typed);
  const words = wordsAround(model);
  const runs = text.match(/\p{L}+/gu) ?? [];
  return words
    .flatMap((word) => word.match(/\p{L}+/gu) ?? [])
    .some((proper, _, all) =>
      runs.some((run) => {
        if (all.includes(run)) return false;
        // With the suffix "m", "5mm" would lose one m as the suffix and one as the unit.
        if (fold(run) === fold(proper + proper)) return isKnownSymbol(run);
        return fold(run) === fold(proper) && caseChangesMeaning(run, proper);
      }),
    );
}

/** Takes off a prefix, suffix, currency or unit, however it is spaced and at whichever end. */
function withoutUnits(model: SpinModel, text: string): string {
  const words = wordsAround(model).map(fold);
  for (const word of words.sort((a, b) => b.length - a.length)) {
    // A word that could be part of a number stays.
    if (!word || typeof parseNumber(`1${word}1`, {}, model.base) === "number") continue;
    const sign = /^[+-]? */.exec(text)?.[0] ?? "";
    if (text.endsWith(word)) text = text.slice(0, -word.length).trim();
    else if (text.startsWith(word, sign.length)) {
      text = sign + text.slice(sign.length + word.length).trim();
    }
  }
  return text;
}

function parseCleanText(model: SpinModel, clean: string): ParseResult {
  if (model.unit !== undefined) return parseWithUnit(clean, model.unit, marksOf(model));
  const bare = withoutUnits(model, fold(clean).trim());
  return parseNumber(bare, marksOf(model), model.base, isPercent(model) ? -2 : 0);
}

/** The value that text stands for, which may be out of range; `null` for none; or why it has none. */
export function parseText(model: SpinModel, text: string): ParseResult | null {
  const { specialValueText, validate, valueFromText } = model;
  if (text.length > MAX_TEXT_LENGTH) return "too-long";
  const clean = cleanText(model, text);
  const isSpecial = (typed: string) =>
    specialValueText && fold(typed).trim() === fold(specialValueText).trim();
  if ((isSpecial(text) || isSpecial(clean)) && isFinite(model.min)) return model.min;
  if (!clean) return model.allowEmpty ? null : "empty";
  if (validate && validate(clean) !== "acceptable") return "unreadable";

  if (model.base === 10 && hasOtherUnit(model, text)) return "ambiguous";

  const value = valueFromText ? (valueFromText(clean) ?? NaN) : parseCleanText(model, clean);
  if (typeof value === "string") return value;
  if (!isFinite(value)) return "unreadable";
  return model.integer && !Number.isInteger(value) ? "not-integer" : round(model, value);
}

export function resolveBase({ base = 10 }: SpinTextOptions): number {
  if (Number.isInteger(base) && base >= 2 && base <= 36) return base;
  if (process.env.NODE_ENV !== "production") {
    warnOnce(`\`base\` must be an integer from 2 to 36, but is ${base}.`);
  }
  return 10;
}

/** The texts of the two ends, or for an open end, or a unit, as much as a value is likely to need. */
export function endTexts(model: SpinModel): string[] {
  const ends = [model.min, model.max];
  // Between the ends, a value with a unit may have all of its digits and a prefix.
  if (model.unit !== undefined) ends.push((model.min < 0 ? -1 : 1) / 3);
  return ends.map((end) => (isFinite(end) ? formatValue(model, end) : "0".repeat(10)));
}

/** A field keeps room for an end of up to this many characters. A longer one would not fit a phone. */
const RESERVED_LENGTH = 8;

/** The texts to keep room for. The value's is left out if it can be, since each change costs a layout. */
export function widestTexts(ends: string[], valueText: string): string[] {
  const short = ends.filter((end) => end.length <= RESERVED_LENGTH);
  return short.some((end) => textWidth(end) >= textWidth(valueText))
    ? short
    : [...short, valueText];
}

/** The field's width in characters: that of its longest end, up to 18 as in Qt. */
export const fieldSize = (ends: string[]): number =>
  Math.min(18, Math.max(...ends.map((text) => text.length)) + 1);

/** The number pads of iOS have no minus key. The choice rests on props alone, so it hydrates. */
export function inputModeFor({ min, base, decimals, unit, valueFromText }: SpinModel) {
  if (min < 0 || base > 10 || valueFromText || unit !== undefined) return "text";
  return decimals > 0 ? "decimal" : "numeric";
}

/** The decimals that a format asks for, such as none for yen; else 2. */
export function defaultDecimals(options: Intl.NumberFormatOptions = {}): number {
  const asked = options.currency
    ? numberFormat(SERVER_LOCALE, options).resolvedOptions().maximumFractionDigits
    : options.maximumFractionDigits;
  return options.style === "percent" ? (asked ?? 0) + 2 : (asked ?? 2);
}
