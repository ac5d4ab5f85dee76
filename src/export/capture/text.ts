// What text has in common, whether SVG or CSS lays it out.
import { isSet, type Capture } from "./capture.js";

const DOTS: Record<string, string> = { disc: "•", circle: "◦", square: "■" };

/** These properties have no presentation attribute. The values are their initial values in a file. */
const FONT_STYLES = {
  "font-variant-numeric": "normal",
  "font-variant-caps": "normal",
  "font-variant-ligatures": "normal",
  "font-feature-settings": "normal",
  "font-variation-settings": "normal",
  "font-kerning": "auto",
  "font-stretch": "100%",
  "font-size-adjust": "none",
};

/** A letter with its accents, or emoji that are joined into one. */
const CHARACTER = /[^][\p{M}\p{Emoji_Modifier}]*(?:\u200d[^][\p{M}\p{Emoji_Modifier}]*)*/gu;

/** Splits a text into graphemes. Firefox has no Segmenter before version 125. */
export function charactersOf(text: string): string[] {
  if (typeof Intl.Segmenter === "undefined") return text.match(CHARACTER) ?? [];
  // compat: this is reached only with a Segmenter.
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/** The offsets in a text at which a character ends. */
export function characterEnds(text: string): number[] {
  let end = 0;
  return charactersOf(text).map((character) => (end += character.length));
}

export const maskText = (dot: string, text: string): string =>
  dot.repeat(charactersOf(text).length);

/**
 * Text as the screen shows it. All text passes through here, so that masked text is never written.
 */
export function shownText(text: string, style: CSSStyleDeclaration): string {
  const dot = DOTS[style.getPropertyValue("-webkit-text-security")];
  if (dot) return maskText(dot, text);
  switch (style.textTransform) {
    case "capitalize":
      return text.replace(/(^|[\s-])\p{P}*\p{L}/gu, (start) => start.toUpperCase());
    case "uppercase":
      return text.toUpperCase();
    case "lowercase":
      return text.toLowerCase();
    default:
      return text;
  }
}

export const fontOf = (style: CSSStyleDeclaration): string =>
  `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;

export function registerFont({ fonts }: Capture, style: CSSStyleDeclaration, text: string): void {
  const font = fontOf(style);
  fonts.set(font, (fonts.get(font) ?? "") + text);
}

/** Declarations for those of `properties` whose value differs from the given one. */
export const declarationsOf = (style: CSSStyleDeclaration, properties: Record<string, string>) =>
  Object.entries(properties)
    .filter(([name, initial]) => isSet(style, name, initial))
    .map(([name]) => `${name}:${style.getPropertyValue(name)}`);

export const fontDeclarations = (style: CSSStyleDeclaration): string[] =>
  declarationsOf(style, FONT_STYLES);
