import { roundFloat } from "../../shared/numbers.js";
import type { InvalidTextReason } from "../messages/validation.js";
import { evaluate } from "./arithmetic.js";
import { decimalPlaces, movePoint } from "./decimals.js";

export type ParseResult = number | InvalidTextReason;

/** The marks with which a locale writes numbers. They settle text that could mean two numbers. */
export interface Separators {
  decimal?: string;
  group?: string;
}

/** Longer text is refused unread. */
export const MAX_TEXT_LENGTH = 256;

export function separatorsOf(formatter: Intl.NumberFormat): Separators {
  const parts = formatter.formatToParts(1_000_000.5);
  const find = (type: string) => parts.find((part) => part.type === type)?.value;
  return { decimal: find("decimal"), group: find("group") };
}

/** Groups of three; or of two before the last, as in India. A leading 0 is never a group. */
const GROUPED = /^[1-9](?:\d{0,2}(?=([., ']))(?:\1\d{3})+|\d?(?=([., ']))(?:\2\d\d)+\2\d{3})$/;

/** Reads one number. `shift` moves its decimal point to the right. */
export function parseDecimal(
  literal: string,
  { decimal, group }: Separators,
  shift: number,
): ParseResult {
  const [, digits = "", exponent = ""] = /^([\d.,٫ ']+)(?:e([+-]?\d{1,9}))?$/i.exec(literal) ?? [];
  const [, whole = "", mark = "", fraction] = /^(.*)([.,٫])(\d*)$/.exec(digits) ?? [];
  const isWhole = (text: string) => /^\d*$/.test(text) || GROUPED.test(text);
  const toNumber = (integer: string, rest = "") =>
    Number(`${integer.replace(/\D/g, "")}.${rest}e${Number(exponent) + shift}`);

  const canBeWhole = isWhole(digits);
  const canBeFraction = mark && isWhole(whole) && !whole.includes(mark);
  if (!/\d/.test(digits) || !(canBeWhole || canBeFraction)) return "unreadable";
  if (canBeFraction && (!canBeWhole || mark === decimal)) return toNumber(whole, fraction);
  // Programs write 1.234e3 in every locale, so there the locale's group mark settles nothing.
  return canBeFraction && (mark !== group || exponent) ? "ambiguous" : toNumber(digits);
}

function parseInBase(literal: string, base: number): ParseResult {
  const marker = { 2: "0b", 8: "0o", 16: "0x" }[base];
  const digits = marker && literal.startsWith(marker) ? literal.slice(2) : literal;
  return digits && [...digits].every((digit) => parseInt(digit, base) >= 0)
    ? parseInt(digits, base)
    : "unreadable";
}

const YEAR_FIRST = /^\d{4} ?([-/]) ?(?:0?\d|[12]\d|3[01]) ?\1 ?(?:0?\d|[12]\d|3[01])$/;
const YEAR_LAST = /^(?:0?\d|[12]\d|3[01]) ?([-/]) ?(?:0?\d|[12]\d|3[01]) ?\1 ?\d{4}$/;
const SHORT_YEAR = /^(?:0?\d|[12]\d|3[01])([-/])(?:0?\d|[12]\d|3[01])\1\d\d$/;

/** Whether text that could be worked out as a sum is as likely to be a date. */
function couldBeDate(text: string): boolean {
  if (!/^\d+( ?[-/] ?\d+)+$/.test(text)) return false;
  // Nobody pads the terms of a sum, so 2024-01 and 12/05 are parts of dates.
  const isPadded = /(^|\D)0\d/.test(text);
  return isPadded || [YEAR_FIRST, YEAR_LAST, SHORT_YEAR].some((form) => form.test(text));
}

/** Reads a number or some arithmetic, given the way to read each number in it. */
export function parseExpression(
  text: string,
  parseLiteral: (literal: string) => ParseResult,
  base = 10,
): ParseResult {
  // In accounts, (5) means -5.
  if (/^\([\d.,٫ ']+\)$/.test(text) || (base === 10 && couldBeDate(text))) return "ambiguous";
  // In base 10, the sign of an exponent is no operator.
  const pieces = text.split(base === 10 ? /([*/^()]|(?<!e)[+-])/i : /([*/^()+-])/);
  const isAlone = pieces.filter((piece, index) => index % 2 === 0 && piece.trim()).length === 1;
  const tokens: (number | string)[] = [];
  let places = 0;
  for (const [index, piece] of pieces.entries()) {
    const isOperator = index % 2 === 1;
    if (isOperator) tokens.push(piece);
    else if (piece.trim()) {
      const parsed = parseLiteral(piece.trim());
      if (typeof parsed === "string") return parsed;
      tokens.push(parsed);
      places = Math.max(places, decimalPlaces(parsed));
    }
  }
  const result = evaluate(tokens);
  if (result === undefined) return "unreadable";
  if (!isFinite(result)) return "not-finite";
  // A number alone keeps every digit. The rounding error of arithmetic is removed.
  return isAlone ? result : roundFloat(result, result, places);
}

/**
 * Reads folded text, a number or some arithmetic, without ever guessing. `shift` moves the decimal
 * point of the result: -2 reads a percentage.
 */
export function parseNumber(
  text: string,
  separators: Separators,
  base = 10,
  shift = 0,
): ParseResult {
  if (base !== 10) return parseExpression(text, (literal) => parseInBase(literal, base), base);
  // Shifted as it is read, a number alone keeps its last digit, and does not overflow.
  const alone = parseDecimal(text.replace(/^[+-] */, ""), separators, shift);
  if (Number.isFinite(alone)) return text.startsWith("-") ? -alone : alone;
  const parsed = parseExpression(text, (literal) => parseDecimal(literal, separators, 0));
  return typeof parsed === "number" ? movePoint(parsed, shift) : parsed;
}
