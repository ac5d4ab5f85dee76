/** Each kind of letter, and the most that it takes in the wider sans-serif fonts, in em. */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}|\p{Cf}/u, 0],
  [/[\s.,:;'|!]/, 0.34],
  [/[-()/°]/, 0.5],
  [/\p{Extended_Pictographic}/u, 1.3],
  [/[MWmw%@‰∞—\u2e80-\uffff]/, 1],
  [/[\p{Lu}+−±<>=&#]/u, 0.82],
];
const DEFAULT_WIDTH = 0.64;

const letterWidths = /* @__PURE__ */ new Map<string, number>();

/**
 * A generous guess at the width of text, in em. It needs no DOM, so a server, an exported file and a
 * page all lay out a scale alike.
 */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (!letterWidths.has(letter)) {
      letterWidths.set(letter, WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? DEFAULT_WIDTH);
    }
    width += letterWidths.get(letter) as number;
  }
  return width;
}

/** The width of a readout, which is set in bold, in em. */
export const readoutWidth = (text: string): number => textWidth(text) * 1.09;

/** A word in equal pieces of about `width` em at most. A number is never broken. */
function breakWord(word: string, width: number): string[] {
  const letters = word.match(/\P{M}\p{M}*/gu) ?? [];
  const count = Math.ceil(textWidth(word.trimEnd()) / width);
  if (count < 2 || /\p{Nd}/u.test(word)) return [word];
  const pieces = [""];
  const even = Math.min(width, textWidth(word) / count + DEFAULT_WIDTH);
  for (const letter of letters) {
    const longer = `${pieces.at(-1)}${letter}`;
    if (pieces.at(-1) === "" || textWidth(longer.trimEnd()) <= even) {
      pieces[pieces.length - 1] = longer;
    } else pieces.push(letter);
  }
  return pieces;
}

/** Breaks text at its spaces into lines of at most `width` em, and inside a word of over `longestWord` em. */
export function wrapText(text: string, width: number, longestWord = Infinity): string[] {
  const lines: string[] = [];
  // A number and its unit stay together.
  for (const word of text.split(/(?<=\D )/)) {
    const joined = (lines.at(-1) ?? "") + word;
    if (lines.length > 0 && textWidth(joined.trimEnd()) <= width) lines[lines.length - 1] = joined;
    else lines.push(...breakWord(word, longestWord));
  }
  return lines;
}
