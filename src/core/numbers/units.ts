// What is known of units and their prefixes. Nothing here converts one unit to another.

/** The prefixes that are written, from 1e-24 to 1e24, a thousand apart. */
const PREFIXES = [..."yzafpnµm", "", ..."kMGTPEZY"];
const MIN_POWER = -24;

export const prefixFor = (power: number): string | undefined => PREFIXES[(power - MIN_POWER) / 3];

/** The power of ten of a prefix in its proper case, or of the u and K that people type for µ and k. */
export function powerOf(prefix: string): number | undefined {
  const index = PREFIXES.indexOf({ u: "µ", K: "k" }[prefix] ?? prefix);
  return index < 0 ? undefined : MIN_POWER + 3 * index;
}

/** Whether a letter is one prefix in lower case and another in upper case, as m and M are. */
export const isTwoPrefixes = (letter: string): boolean => /^[mpzy]$/i.test(letter);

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
    if (other === word || !isKnownSymbol(word)) return false;
    const hasOtherPrefix =
      PREFIXED_SYMBOL.test(word) && isTwoPrefixes(word.charAt(0)) && other[0] !== word[0];
    // The litre has both letters.
    const isSame = other.replace("l", "L") === word.replace("l", "L");
    return hasOtherPrefix || (isKnownSymbol(other) && !isSame);
  });
}

/** Levels, ratios, angles, temperatures and counts, which nobody writes with a prefix. */
const NEVER_PREFIXED =
  /^(dB|[%‰°℃℉]|(LUFS|LKFS|LU|Np|pH|pp[mbt]|[rb]pm|RPM|BPM|px|min|h|psi|deg)(?!\p{L}))/u;
/** A prefix would be raised to the power too: a km² is a million m². */
const RAISED = /^\p{L}+[²³⁻^\d]/u;

export function takesPrefix(unit: string): boolean {
  const [firstWord = ""] = /^\p{L}+/u.exec(unit.replace("\u03bc", "µ")) ?? [];
  const hasOne = PREFIXED_SYMBOL.test(firstWord) && !PLAIN_SYMBOL.test(firstWord);
  return !hasOne && !NEVER_PREFIXED.test(unit) && !RAISED.test(unit);
}
