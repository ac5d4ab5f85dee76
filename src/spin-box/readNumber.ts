import { tidy } from "../shared/numbers.js";
import { evaluate } from "./arithmetic.js";
import type { InvalidTextReason } from "./types.js";

export type Reading = number | InvalidTextReason;

/** The marks with which a locale writes numbers. They settle text that has two readings. */
export interface Separators {
  decimal?: string;
  group?: string;
}

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from 0 to 9, so a digit's place gives its value. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) as number;
  let place = 0;
  while (DIGIT.test(String.fromCodePoint(code - place - 1))) place++;
  return place % 10;
}

/** Folds the many ways of writing a digit, sign or space into one. NFKC would turn 2² into 22. */
export const fold = (text: string): string =>
  text
    .replace(/[！-～\p{Zs}]/gu, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Nd}/gu, (digit) => `${digitValue(digit)}`)
    // Direction marks, which surround numbers in right-to-left text.
    .replace(/\p{Cf}/gu, "")
    // The last of these, and the full stop and comma below, are what a Japanese IME types.
    .replace(/[−‐-—ー]/g, "-")
    .replace(/。/g, ".")
    .replace(/[、،]/g, ",")
    .replace(/[’٬]/g, "'")
    .replace(/×/g, "*")
    .replace(/٪/g, "%")
    .toLowerCase();

/** Groups of three; or of two before the last, as in India. A leading 0 is never a group. */
const GROUPED = /^[1-9](?:\d{0,2}(?=([., ']))(?:\1\d{3})+|\d?(?=([., ']))(?:\2\d\d)+\2\d{3})$/;

function readDecimal(literal: string, { decimal, group }: Separators, shift: number): Reading {
  const [, digits = "", exponent = ""] = /^([\d.,٫ ']+)(?:e([+-]?\d{1,9}))?$/.exec(literal) ?? [];
  const [, whole = "", mark = "", fraction] = /^(.*)([.,٫])(\d*)$/.exec(digits) ?? [];
  const isWhole = (text: string) => /^\d*$/.test(text) || GROUPED.test(text);
  const toNumber = (integer: string, rest = "") =>
    +`${integer.replace(/\D/g, "")}.${rest}e${+exponent + shift}`;

  const canBeWhole = isWhole(digits);
  const canBeFraction = mark && isWhole(whole) && !whole.includes(mark);
  if (!/\d/.test(digits) || !(canBeWhole || canBeFraction)) return "unreadable";
  if (canBeFraction && (!canBeWhole || mark === decimal)) return toNumber(whole, fraction);
  // Programs write 1.234e3 in every locale, so there the locale's group mark settles nothing.
  return canBeFraction && (mark !== group || exponent) ? "ambiguous" : toNumber(digits);
}

function readInBase(literal: string, base: number): Reading {
  const marker = { 2: "0b", 8: "0o", 16: "0x" }[base];
  const digits = marker && literal.startsWith(marker) ? literal.slice(2) : literal;
  return digits && [...digits].every((digit) => parseInt(digit, base) >= 0)
    ? parseInt(digits, base)
    : "unreadable";
}

/**
 * Reads folded text, a number or some arithmetic, without ever guessing. `shift` moves the decimal
 * point of the result: -2 reads a percentage.
 */
export function readNumber(text: string, separators: Separators, base: number, shift = 0): Reading {
  // In accounts, (5) means -5.
  if (/^\([\d.,٫ ']+\)$/.test(text)) return "ambiguous";
  const tokens: (number | string)[] = [];
  // In base 10, the sign of an exponent is no operator.
  const pieces = text.split(base === 10 ? /([*/^()]|(?<!e)[+-])/ : /([*/^()+-])/);
  // A number alone keeps every digit. Arithmetic makes dust, which is taken off.
  const isAlone = pieces.filter((piece, index) => index % 2 === 0 && piece.trim()).length === 1;
  for (const [index, piece] of pieces.entries()) {
    const literal = piece.trim();
    if (index % 2) tokens.push(piece);
    else if (literal) {
      const reading =
        base === 10
          ? readDecimal(literal, separators, isAlone ? shift : 0)
          : readInBase(literal, base);
      if (typeof reading === "string") return reading;
      tokens.push(reading);
    }
  }
  const result = evaluate(tokens);
  if (result === undefined) return "unreadable";
  if (!isFinite(result)) return "not-finite";
  return isAlone ? result : tidy(result * 10 ** shift);
}
