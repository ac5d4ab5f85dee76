// Typing over a value that has a prefix. A field shows "5 mV", selects only the "5", and keeps the
// " mV" in sight while the user types. These functions say what to select and what the result means.

import { movePoint } from "./decimals.js";
import { fold, foldSigns } from "./fold.js";
import { resolveFixedPrefix, type UnitOptions } from "./notation.js";
import { MAX_TEXT_LENGTH, parseNumber, type ParseResult, type Separators } from "./parseNumber.js";
import { isBareNumber, parseWithUnit } from "./parseQuantity.js";
import { powerOfAny, takesPrefix } from "./units.js";

/** Splits a field's text after its number, and finds the power of the prefix that follows. */
function splitText(text: string, { unit }: UnitOptions): { end: number; power: number } {
  const whole = { end: text.length, power: 0 };
  if (unit == null || !text.endsWith(unit)) return whole;
  const beforeUnit = text.slice(0, text.length - unit.length);
  const power = (takesPrefix(unit, true) && powerOfAny(beforeUnit.slice(-1))) || 0;
  const number = (power === 0 ? beforeUnit : beforeUnit.slice(0, -1)).trimEnd();
  return isBareNumber(foldSigns(number)) ? { end: number.length, power } : whole;
}

/**
 * Where the number starts and ends in a field's text, for `setSelectionRange`: "5 mV" gives [0, 1].
 * Text that is not a number and the unit, such as "Off", is spanned whole. Take off a spin box's own
 * `prefix` and `suffix` first, or call its `numberSpanIn`, which does.
 */
export const numberSpan = (text: string, options: UnitOptions): [start: number, end: number] => [
  0,
  splitText(text, options).end,
];

/** What a field knows about an edit, besides the text that it led to. */
export interface TypedOver {
  /** The text that the field showed before the first keystroke, such as "5 mV". */
  shownText: string;
  min: number;
  max: number;
  /**
   * Pass true once an edit has removed the shown prefix and unit, as a paste over the whole text
   * does. A unit in the text is then the user's own, so "50 mV" has only one meaning.
   */
  wasReplaced?: boolean;
}

/**
 * Reads a field's text as a value in the base unit. Call it when text is committed, and pass `over`
 * if the text was typed over a value.
 *
 * - A prefix or unit that the user typed replaces the kept ones: "2 V mV" is 2, and "2k mV" is 2000.
 * - A bare number over a value with a prefix has two meanings, with that prefix and without. The one
 *   that the text says comes first, so "50 mV" is 0.05 and "50" is 50. The other is taken if only it
 *   is in range. If neither is, the result is "out-of-range", which the caller must not clamp.
 * - With `fixedPrefix`, a bare number is in that prefix and has no other meaning.
 *
 * A number that is returned may be out of range only if it was the text's only meaning. The caller
 * then applies its `correction`.
 */
export function parseTypedText(
  typed: string,
  options: UnitOptions,
  separators: Separators,
  over?: TypedOver,
): ParseResult {
  if (typed.trim() === "") return "empty";
  if (typed.trim().length > MAX_TEXT_LENGTH) return "too-long";
  const { unit } = options;
  if (unit == null) return parseNumber(fold(typed).trim(), separators);
  if (!over) return parseWithUnit(typed, unit, separators, options);

  const shown = splitText(over.shownText, options);
  const suffix = over.shownText.slice(shown.end);
  const text = typed.trimEnd();
  const isKept = suffix !== "" && !over.wasReplaced && text.endsWith(suffix);
  const own = isKept ? text.slice(0, -suffix.length) : text;
  if (own.trim() === "") return "empty";

  const prefixed = parseWithUnit(own, unit, separators, options, shown.power);
  const hasOneMeaning = shown.power === 0 || resolveFixedPrefix(options) !== undefined;
  if (hasOneMeaning || !isBareNumber(foldSigns(own))) {
    return isKept && shown.power !== 0 ? prefixed : parseWithUnit(own, unit, separators, options);
  }
  if (typeof prefixed === "string") return prefixed;
  const unprefixed = movePoint(prefixed, -shown.power);
  const candidates = isKept ? [prefixed, unprefixed] : [unprefixed, prefixed];
  return candidates.find((value) => value >= over.min && value <= over.max) ?? "out-of-range";
}
