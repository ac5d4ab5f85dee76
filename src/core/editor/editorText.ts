import { fold } from "../numbers/fold.js";
import {
  MAX_TEXT_LENGTH,
  parseNumber,
  separatorsOf,
  type ParseResult,
  type Separators,
} from "../numbers/parseNumber.js";
import { parseWithUnit } from "../numbers/parseQuantity.js";
import { formatWithUnit, type FormatNumber, type UnitOptions } from "../numbers/formatQuantity.js";
import { numberFormat } from "../numbers/locale.js";

export interface EditorTextOptions extends Pick<UnitOptions, "unit" | "siPrefix"> {
  /**
   * Reads typed text, in place of the spin boxes' reading. NaN or `null` refuses it.
   * @default reads numbers, arithmetic and `unit`
   */
  parse?: (text: string) => number | null | undefined;
}

const ALL_DIGITS = 15;

/** The text that a field opens with. A custom format is used only if there is a `parse` to read it back. */
export function textToEdit(
  options: EditorTextOptions,
  value: number,
  formatted: string,
  formatNumber: FormatNumber,
): string {
  if (options.parse) return formatted;
  if (options.unit === undefined) return formatNumber(value);
  return formatWithUnit(value, options, ALL_DIGITS, formatNumber);
}

/** Outside a provider a widget writes a full stop in any locale, and must read it back as one. */
export function separatorsFor(locale: string, formatNumber: FormatNumber): Separators {
  const local = separatorsOf(numberFormat(locale, { maximumFractionDigits: 1 }));
  return formatNumber(0.5).includes(local.decimal ?? ".") ? local : { decimal: "." };
}

export function parseEditorText(
  { parse, unit }: EditorTextOptions,
  typed: string,
  separators: Separators,
): ParseResult {
  const text = typed.trim();
  if (text === "") return "empty";
  if (text.length > MAX_TEXT_LENGTH) return "too-long";
  if (parse) {
    const value = parse(text) ?? NaN;
    return isNaN(value) ? "unreadable" : value;
  }
  return unit === undefined
    ? parseNumber(fold(text), separators)
    : parseWithUnit(text, unit, separators);
}
