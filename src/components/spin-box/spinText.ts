import { fold, foldSigns, isSpecialText } from "../../core/numbers/fold.js";
import { MAX_TEXT_LENGTH, parseNumber, type ParseResult } from "../../core/numbers/parseNumber.js";
import { numberSpan, parseTypedText, type TypedOver } from "../../core/numbers/typedQuantity.js";
import { caseChangesMeaning, isKnownSymbol } from "../../core/numbers/units.js";
import { textWidth } from "../../core/scale/textWidth.js";
import { safeCall } from "../../shared/safeCall.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { formatSpinNumber, formatter, isPercent, separatorsFor } from "./numberFormat.js";
import { round, type SpinRange } from "./spinRange.js";
import type { SpinTextOptions } from "./types.js";

export { defaultDecimals } from "./numberFormat.js";

/** A spin box's options, made valid. */
export type SpinModel = SpinRange & SpinTextOptions & { locale: string; base: number };

/** The field's whole text for a value. */
export function formatValue(model: SpinModel, value: number | undefined): string {
  const { prefix = "", suffix = "", specialValueText, textFromValue } = model;
  if (value === undefined) return "";
  if (specialValueText && value === model.min) return specialValueText;
  return prefix + (safeCall(textFromValue, value) ?? formatSpinNumber(model, value)) + suffix;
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

/** Where the number starts and ends in the field's whole text. It is what gets selected. */
export function numberSpanIn(model: SpinModel, text: string): [number, number] {
  const [start, end] = editableSpan(model, text);
  if (model.textFromValue || model.valueFromText) return [start, end];
  return [start, start + numberSpan(text.slice(start, end), model)[1]];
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

/** In accounts, a negative amount is written in brackets. */
function withoutBrackets(model: SpinModel, text: string): string {
  if (model.formatOptions?.currencySign !== "accounting") return text;
  const amount = withoutUnits(model, /^\((.*)\)$/.exec(text)?.[1]?.trim() ?? "");
  return /^[\d.,٫ ']+$/.test(amount) ? `-${amount}` : text;
}

function parseCleanText(model: SpinModel, clean: string, over?: SpinTypedOver): ParseResult {
  const separators = separatorsFor(model);
  if (model.unit !== undefined) {
    const { min, max } = model;
    const shownText = over ? cleanText(model, over.shownText) : "";
    return parseTypedText(clean, model, separators, over && { ...over, shownText, min, max });
  }
  const bare = withoutBrackets(model, withoutUnits(model, fold(clean).trim()));
  return parseNumber(bare, separators, model.base, isPercent(model) ? -2 : 0);
}

function withoutKeptUnit(model: SpinModel, clean: string, { shownText }: SpinTypedOver): string {
  const shown = cleanText(model, shownText);
  const unit = shown.slice(numberSpan(shown, model)[1]).trim();
  return unit && clean.endsWith(unit) ? clean.slice(0, -unit.length).trim() : clean;
}

/** The field's whole text from before an edit. `parseTypedText` explains its effect. */
export type SpinTypedOver = Omit<TypedOver, "min" | "max">;

/** The value that text stands for, which may be out of range; `null` for none; or why it has none. */
export function parseUnrounded(
  model: SpinModel,
  text: string,
  over?: SpinTypedOver,
): ParseResult | null {
  const { specialValueText, validate, valueFromText } = model;
  if (text.length > MAX_TEXT_LENGTH) return "too-long";
  const clean = cleanText(model, text);
  const isSpecial = (typed: string) => isSpecialText(typed, specialValueText);
  // The unit stays in the field while the user types over the number.
  const own = over ? withoutKeptUnit(model, clean, over) : clean;
  if ([text, clean, own].some(isSpecial) && isFinite(model.min)) return model.min;
  if (!own) return model.allowEmpty ? null : "empty";
  if (validate && validate(clean) !== "acceptable") return "unreadable";

  if (model.base === 10 && hasOtherUnit(model, text)) return "ambiguous";

  const value = valueFromText ? (valueFromText(clean) ?? NaN) : parseCleanText(model, clean, over);
  if (typeof value === "string") return value;
  if (!isFinite(value)) return "unreadable";
  return model.integer && !Number.isInteger(value) ? "not-integer" : value;
}

/** `parseUnrounded`, rounded to what the field shows. */
export function parseText(
  model: SpinModel,
  text: string,
  over?: SpinTypedOver,
): ParseResult | null {
  const parsed = parseUnrounded(model, text, over);
  return typeof parsed === "number" ? round(model, parsed) : parsed;
}

export function resolveBase({ base = 10 }: SpinTextOptions): number {
  if (Number.isInteger(base) && base >= 2 && base <= 36) return base;
  if (HAS_ENV && process.env.NODE_ENV !== "production") {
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

/** A field reserves space for an end of up to this many characters. A longer one would not fit a phone. */
const RESERVED_LENGTH = 8;

/** The texts to reserve space for. The value's is left out if it can be, since each change costs a layout. */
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
