import { movePoint, roundToDigits } from "./decimals.js";
import { foldSigns } from "./fold.js";
import { resolveFixedPrefix, type UnitOptions } from "./notation.js";
import { parseDecimal, parseExpression, type ParseResult, type Separators } from "./parseNumber.js";
import {
  caseChangesMeaning,
  isTwoPrefixes,
  powerOf,
  powerOfAny,
  splitUnit,
  takesPrefix,
} from "./units.js";

/** Prefixes that are never chosen for a value, but are usual on these units. */
const EVERYDAY_UNITS = /^(?:[cd][mLl]|h[Ll]|hPa)(?!\p{L})/u;
/** For text that is all in one case, such as "2 ghz" and "10 UF". */
const IN_PROPER_CASE: Record<string, string> = { g: "G", t: "T", N: "n", U: "u" };

type Power = number | "ambiguous" | "unreadable";

/** The unit that text may name, and how a prefix on it is read. */
interface UnitSyntax {
  unit: string;
  allowsPrefix: boolean;
  /** Whether a prefix may stand without the unit, as in "5k". */
  allowsLonePrefix: boolean;
  fixedPrefix: string | undefined;
  /** The power of ten of one `unit` in the value's own unit: 3 for s, where the value is in ms. */
  power: number;
}

/** The power of ten that a typed prefix and unit stand for. */
function powerOfSuffix(prefix: string, typedUnit: string, syntax: UnitSyntax): Power {
  const { unit, fixedPrefix } = syntax;
  const isExact = typedUnit === unit;
  if (caseChangesMeaning(typedUnit, unit)) return "ambiguous";
  // In "5 f" for farads, the letter is the unit in the wrong case, or femto.
  if (prefix === "") {
    return isExact || powerOf(typedUnit) === undefined ? syntax.power : "ambiguous";
  }
  if (!syntax.allowsPrefix) return "unreadable";
  // Someone who writes "mhz" takes no care of case, so the m may be either.
  if (!isExact && isTwoPrefixes(prefix)) return "ambiguous";
  const proper = isExact ? prefix : (IN_PROPER_CASE[prefix] ?? prefix);
  const isExpected = prefix === fixedPrefix || EVERYDAY_UNITS.test(prefix + unit);
  const power = isExpected ? powerOfAny(proper) : powerOf(proper);
  return power === undefined ? "unreadable" : power + syntax.power;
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
function parseTerm(term: string, syntax: UnitSyntax, separators: Separators): ParseResult {
  const [, rest = term, marked] = /^(.*)\{(.*)\}$/.exec(term) ?? [];
  if (marked === "ambiguous" || marked === "unreadable") return marked;
  const markedPower = powerIn(marked ?? "0");
  // An E is an exponent, finished or not, and never exa.
  const [, number, letter, decimals] = /^(.*?) *([^\P{L}eE])(\d*)$/u.exec(rest) ?? [];
  if (number === undefined || letter === undefined) {
    return parseDecimal(rest, separators, markedPower);
  }

  const power = syntax.allowsLonePrefix ? powerOf(letter) : undefined;
  if (power === undefined || markedPower !== 0) return "unreadable";
  if (!decimals) return parseDecimal(number, separators, power);
  return /^\d+$/.test(number) ? Number(`${number}.${decimals}e${power}`) : "unreadable";
}

const OHM = /^(?:Ω|ohms?)$/i;

/** Rewrites the forms used on schematics, where a letter is the point and the unit: 4R7 and 3V3. */
function expandShorthand(text: string, unit: string): string {
  const isOhm = OHM.test(unit);
  if (!isOhm && !/^[VAW]$/.test(unit)) return text;
  // A lower-case a is the prefix atto.
  const letters = isOhm ? "RrΩ" : unit.replace("V", "Vv");
  const spelled = isOhm ? text.replace(/ohms?/gi, "Ω") : text;
  const shorthand = new RegExp(
    `(?<![\\p{L}\\d.,٫'])(\\d*)[${letters}](\\d+)(?: *[${letters}])?`,
    "gu",
  );
  // An exponent is read the same way in every locale, and a point is not.
  const expanded = spelled.replace(shorthand, (match, whole: string, fraction: string) =>
    whole || isOhm ? `${whole}${fraction}e-${fraction.length} ${letters.at(-1)}` : match,
  );
  return isOhm ? expanded.replace(/(?<=\d) *R(?: *Ω)?/gi, "Ω").replace(/Ω/g, unit) : expanded;
}

function parseInSyntax(folded: string, syntax: UnitSyntax, separators: Separators): ParseResult {
  let text = expandShorthand(folded, syntax.unit);
  if (syntax.unit !== "") {
    text = text.replace(suffixPattern(syntax.unit), (_, prefix: string, typedUnit: string) =>
      marker(powerOfSuffix(prefix, typedUnit, syntax)),
    );
  }
  const read = (terms: string) =>
    parseExpression(terms, (term) => parseTerm(term, syntax, separators));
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

/** Whether folded text is a number or some arithmetic, with no prefix or unit. */
export const isBareNumber = (text: string): boolean =>
  /^[\d\s.,٫'eE*/^()+-]+$/.test(text) && /\d/.test(text);

/** Whether a sum has a term with no prefix or unit, as "100 + 5k" has. */
function hasBareTerm(text: string): boolean {
  const terms = text.replace(/\([\d\s.,+-]*\)/g, "1").split(/(?<=[^\seE*/^(+-]\s*)[+-]/);
  return terms.length > 1 && terms.some(isBareNumber);
}

/**
 * Reads a number or some arithmetic, with any SI prefix and this unit, as a value in the unit. A bare
 * number is multiplied by ten to `barePower`, which by default is that of the `fixedPrefix`.
 */
export function parseWithUnit(
  typed: string,
  givenUnit: string,
  separators: Separators,
  options: UnitOptions = {},
  barePower?: number,
): ParseResult {
  const unit = foldSigns(givenUnit).trim();
  const text = foldSigns(typed).trim();
  if (/[{}]/.test(text)) return "unreadable";
  const fixedPrefix = resolveFixedPrefix(options);
  const power = barePower ?? powerOfAny(fixedPrefix ?? "") ?? 0;
  const allowsPrefix = takesPrefix(unit, options.siPrefix === true || !!fixedPrefix);
  const syntax = { unit, allowsPrefix, allowsLonePrefix: allowsPrefix, fixedPrefix, power: 0 };
  const parsed = parseInSyntax(text, syntax, separators);

  if (typeof parsed === "number" && power !== 0) {
    if (!isBareNumber(text)) return hasBareTerm(text) ? "ambiguous" : parsed;
    const value = movePoint(parsed, power);
    return Number.isFinite(value) ? value : "not-finite";
  }
  // A unit with a prefix of its own may be typed with another: "1.5 s" in a field of ms.
  const own = parsed === "unreadable" ? splitUnit(unit) : undefined;
  if (!own) return parsed;
  const baseSyntax = { ...syntax, unit: own.base, allowsPrefix: true, power: -own.power };
  return parseInSyntax(text, baseSyntax, separators);
}
