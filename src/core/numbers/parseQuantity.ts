import { movePoint, roundToDigits } from "./decimals.js";
import { foldSigns } from "./fold.js";
import { parseDecimal, parseExpression, type ParseResult, type Separators } from "./parseNumber.js";
import { caseChangesMeaning, isTwoPrefixes, powerOf, takesPrefix } from "./units.js";

/** Prefixes that are never written, but are usual on these units. */
const EVERYDAY_POWERS: Record<string, number> = { cm: -2, cL: -2, cl: -2, hPa: 2 };
/** For text that is all in one case, such as "2 ghz" and "10 UF". */
const IN_PROPER_CASE: Record<string, string> = { g: "G", t: "T", N: "n", U: "u" };

type Power = number | "ambiguous" | "unreadable";

/** The power of ten that a typed prefix and unit stand for. */
function powerOfSuffix(prefix: string, typedUnit: string, unit: string): Power {
  const isExact = typedUnit === unit;
  if (caseChangesMeaning(typedUnit, unit)) return "ambiguous";
  // In "5 f" for farads, the letter is the unit in the wrong case, or femto.
  if (prefix === "") return isExact || powerOf(typedUnit) === undefined ? 0 : "ambiguous";
  if (!takesPrefix(unit)) return "unreadable";
  // Someone who writes "mhz" takes no care of case, so the m may be either.
  if (!isExact && isTwoPrefixes(prefix)) return "ambiguous";
  const proper = isExact ? prefix : (IN_PROPER_CASE[prefix] ?? prefix);
  return powerOf(proper) ?? EVERYDAY_POWERS[prefix + unit] ?? "unreadable";
}

/** Finds the unit, in any case and with any letter before it, wherever it ends a number. */
function suffixPattern(unit: string): RegExp {
  const escaped = unit.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  return new RegExp(`(?<=[\\d.,٫)]) *(\\p{L}??)(${escaped})(?= *(?:$|[*/^()+-]))`, "giu");
}

/** Stands for a unit that has been read, with its power of ten: "5 kHz" becomes "5{3}". */
const marker = (power: Power) => `{${power}}`.replace("-", "~");
/** A minus would be taken for an operator, so a marker has a tilde. */
const powerIn = (marked: string) => Number(marked.replace("~", "-"));

/** Reads "4.7", "4.7k", "4k7" or either with a marker. */
function parseTerm(term: string, unit: string, separators: Separators): ParseResult {
  const [, rest = term, marked] = /^(.*)\{(.*)\}$/.exec(term) ?? [];
  if (marked === "ambiguous" || marked === "unreadable") return marked;
  const markedPower = powerIn(marked ?? "0");
  // An E is an exponent, finished or not, and never exa.
  const [, number, letter, decimals] = /^(.*?) *([^\P{L}eE])(\d*)$/u.exec(rest) ?? [];
  if (number === undefined || letter === undefined) {
    return parseDecimal(rest, separators, markedPower);
  }

  const power = takesPrefix(unit) ? powerOf(letter) : undefined;
  if (power === undefined || markedPower !== 0) return "unreadable";
  if (!decimals) return parseDecimal(number, separators, power);
  return /^\d+$/.test(number) ? Number(`${number}.${decimals}e${power}`) : "unreadable";
}

/** Reads a number or some arithmetic, with any SI prefix and this unit, as a value in the unit. */
export function parseWithUnit(
  typed: string,
  givenUnit: string,
  separators: Separators,
): ParseResult {
  const unit = foldSigns(givenUnit).trim();
  let text = foldSigns(typed).trim();
  if (/[{}]/.test(text)) return "unreadable";
  if (unit === "Ω") text = text.replace(/ohms?/gi, unit);
  if (unit !== "") {
    text = text.replace(suffixPattern(unit), (_, prefix: string, typedUnit: string) =>
      marker(powerOfSuffix(prefix, typedUnit, unit)),
    );
  }
  const read = (terms: string) =>
    parseExpression(terms, (term) => parseTerm(term, unit, separators));
  const termByTerm = read(text);

  // The one unit at the end of "1/2 kHz" may belong to the last number, or to the whole.
  const [, bare, marked = ""] = /^([\d\s.,٫'eE*/^()+-]+)\{(~?\d+)\}$/.exec(text) ?? [];
  if (bare === undefined) return termByTerm;
  const sum = read(bare);
  if (typeof sum === "string") return sum;
  const whole = movePoint(sum, powerIn(marked));
  if (typeof termByTerm === "string") return Number.isFinite(whole) ? whole : "not-finite";
  return roundToDigits(whole, 12) === roundToDigits(termByTerm, 12) ? termByTerm : "ambiguous";
}
