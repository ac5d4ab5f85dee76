const DIGIT = /\p{Nd}/u;
/** The one set of digits that Intl writes and Unicode counts as letters. */
const HAN_DIGITS = "〇一二三四五六七八九";

/** Unicode keeps each script's digits in a run from 0 to 9, so a digit's place gives its value. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) as number;
  let place = 0;
  while (DIGIT.test(String.fromCodePoint(code - place - 1))) place++;
  return place % 10;
}

/** Folds the many ways of writing a digit, sign or space into one. NFKC would turn 2² into 22. */
export const foldSigns = (text: string): string =>
  text
    .replace(/[！-～﹐-﹫\p{Zs}\u2126\u212a℃℉]/gu, (variant) => variant.normalize("NFKC"))
    .replace(/\p{Nd}/gu, (digit) => `${digitValue(digit)}`)
    .replace(/[〇一二三四五六七八九]/g, (digit) => `${HAN_DIGITS.indexOf(digit)}`)
    // Direction marks, which surround numbers in right-to-left text.
    .replace(/\p{Cf}/gu, "")
    // The last of these, and the full stop and comma below, are what a Japanese IME types.
    .replace(/[−‐-—ー]/g, "-")
    .replace(/。/g, ".")
    .replace(/[、،]/g, ",")
    .replace(/[’٬]/g, "'")
    .replace(/×/g, "*")
    .replace(/٪/g, "%")
    // The Greek letter becomes the micro sign.
    .replace(/\u03bc/g, "\u00b5");

/** `foldSigns`, and letter case too. */
export const fold = (text: string): string => foldSigns(text).toLowerCase();

/** Whether typed text is a control's `specialValueText`. "-inf" counts for "-∞ dB", since ∞ is hard to type. */
export function isSpecialText(typed: string, special: string | undefined): boolean {
  if (!special) return false;
  const simplify = (text: string) =>
    fold(text)
      .replace(/inf(inity)?/, "∞")
      .replace(/ /g, "");
  const [text, whole] = [simplify(typed), simplify(special)];
  return text === whole || (text.includes("∞") && whole.startsWith(text));
}
