import {
  isBlank,
  parseCss,
  quote,
  rewriteStyles,
  rewriteValues,
  valueOf,
  type Statement,
} from "./css.js";
import { textOf, type TreeElement } from "./tree.js";

const NAMES_FONTS = /^(font|font-family|--.*)$/;
const MAX_WORDS_IN_A_NAME = 8;

const familyOf = (tokens: string[]) =>
  tokens
    .filter((token) => !isBlank(token))
    .map(valueOf)
    .join(" ")
    .toLowerCase();

/** FNV-1a, which is enough to tell files apart when nobody forces a collision. */
export function hash(text: string): string {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x1000193);
  return (state >>> 0).toString(36);
}

/**
 * Gives each embedded font a family name of its own. Fonts are global to a page, even from a shadow
 * root, so a file's "Arial" would otherwise replace everyone's.
 */
export function renameFonts(elements: TreeElement[]): void {
  const css = elements.flatMap((element) => (element.name === "style" ? textOf(element) : []));
  const families = new Set(
    css
      .flatMap(parseCss)
      .filter(({ name, parent }) => name === "font-family" && parent === "@font-face")
      .map(({ tokens }) => familyOf(tokens.slice(tokens.indexOf(":") + 1))),
  );
  if (families.size === 0) return;
  const prefix = `knurl-${hash(css.join())} `;

  /** A family ends an item of the list; in the `font` shorthand a size comes before it. */
  function renameLast(item: string[]): string[] {
    const starts = item.flatMap((token, index) => (isBlank(token) ? [] : index));
    for (const start of starts.slice(-MAX_WORDS_IN_A_NAME)) {
      const family = familyOf(item.slice(start));
      if (families.has(family)) return [...item.slice(0, start), quote(prefix + family)];
    }
    return item;
  }

  function rename({ tokens, name, end }: Statement): string[] {
    if (end === "{" || !NAMES_FONTS.test(name)) return tokens;
    const items: string[][] = [[]];
    for (const token of tokens) {
      if (/^[:,!]$/.test(token)) items.push([token], []);
      else items.at(-1)?.push(token);
    }
    return items.flatMap(renameLast);
  }

  for (const element of elements) {
    rewriteStyles(element, rename);
    rewriteValues(element, (property) => property === "font-family", rename);
  }
}
