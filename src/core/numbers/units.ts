// What is known of units and their prefixes. Nothing here converts one unit to another.

/** The prefixes that are chosen for a value, from 1e-24 to 1e24, a thousand apart. */
const PREFIXES = [
  "y",
  "z",
  "a",
  "f",
  "p",
  "n",
  "µ",
  "m",
  "",
  "k",
  "M",
  "G",
  "T",
  "P",
  "E",
  "Z",
  "Y",
];
const MIN_POWER = -24;
/** Prefixes that are never chosen, but that a unit or `fixedPrefix` may have, as in cm and hPa. */
const OTHER_POWERS: Record<string, number> = { c: -2, d: -1, h: 2 };

export const prefixFor = (power: number): string | undefined => PREFIXES[(power - MIN_POWER) / 3];

/** People type u, or the Greek letter, for the micro sign, and K for k. */
export const normalizePrefix = (prefix: string): string =>
  prefix.replace(/^[u\u03bc]$/, "µ").replace(/^K$/, "k");

/** The power of ten of a prefix that can be chosen for a value. */
export function powerOf(prefix: string): number | undefined {
  const index = PREFIXES.indexOf(normalizePrefix(prefix));
  return index < 0 ? undefined : MIN_POWER + 3 * index;
}

/** The power of ten of any prefix, including centi, deci and hecto. */
export const powerOfAny = (prefix: string): number | undefined =>
  prefix.length > 1 ? undefined : (powerOf(prefix) ?? OTHER_POWERS[prefix]);

/** The units that take a prefix: those of the SI, and others that engineers write with one. */
const PREFIXABLE =
  "[VAWFHSsmgJNTCKLlBbGM\u03a9\u2126]|Hz|Pa|Wb|lm|lx|cd|mol|rad|sr|Bq|Gy|Sv|kat|[Oo]hms?|" +
  "[VAW](?:pp|PP|p|pk|rms|RMS|dc|DC|ac|AC|eff|h|s)|(?:VA[rR]?|var)h?|Nm|eV|bar|Torr|" +
  "bits?|[Bb]ytes?|[bB]ps|Bd|[Bb]aud|Sa|sps|Sps|SPS|cal|Ci|rem|Da|Oe";
const UNPREFIXED = /* @__PURE__ */ new RegExp(`^(?:${PREFIXABLE})$`);
/** Units that start with a prefix, though what follows it is not in the list above. */
const OTHER_PREFIXED =
  /^(?:[KMGTP]i(?:B|bit)|[µmc]m(?:H|W|Aq)|da[NLl]$|[kM](?:gf|si|psi|rpm|ph|t$))/;
/** A prefix means nothing on a level, a percentage or a degree, or before a digit as in 1/min. */
const NEVER_PREFIXED = /^(?:dB|[%‰°℃℉\d]|(?:LUFS|LKFS|LU|Np|pH|deg[CF]?)(?!\p{L}))/u;
/** A prefix would be raised to the power too: a km² is a million m². */
const RAISED = /^\p{L}+(?:[²³⁴⁻^\d]|-\d|\*\*)/u;

const firstWordOf = (unit: string) => /^\p{L}+/u.exec(unit)?.[0] ?? "";

/** Splits a unit that has a prefix of its own: "ms" gives -3 and "s", and "km/h" 3 and "m/h". */
export function splitUnit(unit: string): { power: number; base: string } | undefined {
  const word = firstWordOf(unit);
  const power = powerOfAny(word.charAt(0));
  if (!power || UNPREFIXED.test(word) || !UNPREFIXED.test(word.slice(1))) return undefined;
  return NEVER_PREFIXED.test(unit) || RAISED.test(unit)
    ? undefined
    : { power, base: unit.slice(1) };
}

/**
 * Whether a unit is written with a prefix. By default only a known unit is, alone or as the first
 * term of a compound. `isForced` admits any other, unless the result would be false or have two.
 */
export function takesPrefix(unit: string, isForced = false): boolean {
  if (NEVER_PREFIXED.test(unit) || RAISED.test(unit)) return false;
  // An empty unit is the way to ask for a prefix alone: "1.5 k".
  if (unit === "" || UNPREFIXED.test(firstWordOf(unit))) return true;
  return isForced && !splitUnit(unit) && !OTHER_PREFIXED.test(unit.replace("\u03bc", "µ"));
}

/** Whether a letter is one prefix in lower case and another in upper case, as m and M are. */
export const isTwoPrefixes = (letter: string): boolean => /^[mpzy]$/i.test(letter);

/** The symbols that a change of letter case could turn into one another. */
const SYMBOL = "Hz|Pa|Wh|Ah|eV|Sv|Gy|mol|bar|bit|bps|VA|Nm|[VAWFHΩSsmMgGJNBbLlTCKh]";
const PLAIN_SYMBOL = /* @__PURE__ */ new RegExp(`^(?:${SYMBOL})$`);
const PREFIXED_SYMBOL = /* @__PURE__ */ new RegExp(`^[yzafpnµumckMGTPEZY](?:${SYMBOL})$`);

export const isKnownSymbol = (word: string): boolean =>
  PLAIN_SYMBOL.test(word) || PREFIXED_SYMBOL.test(word);

/** Whether a unit, typed in other letter case than `proper`, could be another unit. */
export function caseChangesMeaning(typed: string, proper: string): boolean {
  const typedWords = typed.match(/\p{L}+/gu) ?? [];
  return (proper.match(/\p{L}+/gu) ?? []).some((word, index) => {
    const other = typedWords[index] ?? word;
    if (other === word) return false;
    const isPrefixed = PREFIXED_SYMBOL.test(word) || splitUnit(word) !== undefined;
    if (isPrefixed && isTwoPrefixes(word.charAt(0)) && other[0] !== word[0]) return true;
    // The litre is written with either letter.
    const isSame = other.replace("l", "L") === word.replace("l", "L");
    return isKnownSymbol(word) && isKnownSymbol(other) && !isSame;
  });
}
