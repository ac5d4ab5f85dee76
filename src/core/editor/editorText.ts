import { isRoundingError, MAX_DIGITS } from "../numbers/decimals.js";
import { formatInNotation, roundAsShown, type FormatNumber } from "../numbers/formatQuantity.js";
import { numberFormat } from "../numbers/locale.js";
import { resolveNotation, type UnitOptions } from "../numbers/notation.js";
import {
  MAX_TEXT_LENGTH,
  separatorsOf,
  type ParseResult,
  type Separators,
} from "../numbers/parseNumber.js";
import { parseTypedText, type TypedOver } from "../numbers/typedQuantity.js";

export interface EditorTextOptions extends Omit<UnitOptions, "significantDigits"> {
  /**
   * Reads typed text, in place of the built-in parser. NaN or `null` refuses it.
   * @default reads numbers, arithmetic and `unit`
   */
  parse?: (text: string) => number | null | undefined;
}

/** The text that a field opens with. A custom format is used only if there is a `parse` to read it back. */
export function textToEdit(
  options: EditorTextOptions,
  value: number,
  formatted: string,
  formatNumber: FormatNumber,
): string {
  if (options.parse) return formatted;
  const notation = resolveNotation(options);
  const exact = isRoundingError(value) ? 0 : value;
  // The field shows every digit, or Enter alone would change the value.
  if (roundAsShown(exact, notation, MAX_DIGITS) !== exact) notation.decimals = undefined;
  if (options.unit === undefined && notation.decimals === undefined) return formatNumber(exact);
  return formatInNotation(exact, notation, MAX_DIGITS, formatNumber);
}

/** Outside a provider a widget writes a full stop in any locale, and must read it back as one. */
export function separatorsFor(locale: string, formatNumber: FormatNumber): Separators {
  const local = separatorsOf(numberFormat(locale, { maximumFractionDigits: 1 }));
  return formatNumber(0.5).includes(local.decimal ?? ".") ? local : { decimal: "." };
}

/** Reads the field's text. `over` is the value that it was typed over, as `parseTypedText` explains. */
export function parseEditorText(
  options: EditorTextOptions,
  typed: string,
  separators: Separators,
  over?: TypedOver,
): ParseResult {
  if (!options.parse) return parseTypedText(typed, options, separators, over);
  const text = typed.trim();
  if (text === "") return "empty";
  if (text.length > MAX_TEXT_LENGTH) return "too-long";
  const value = options.parse(text) ?? NaN;
  return isNaN(value) ? "unreadable" : value;
}
