import { rewriteCss, type Statement } from "../../svg/reader/css.js";
import { setText, textOf, type TreeElement } from "../../svg/reader/tree.js";
import { isSelectorList, narrow, withoutComments } from "./selectors.js";

const SIZING = /^((min-|max-)?(width|height|inline-size|block-size)|aspect-ratio)$/;
const NOT_ROOT = [":", "not(", ":", "root", ")"];

const setsSize = ({ name, end }: Statement) => end !== "{" && SIZING.test(name);

/** Moves each declaration of a size into a rule of its own, which leaves the root out. */
function excludeRootFromSizing(css: string): string {
  const blocks: (string[] | undefined)[] = [];
  return rewriteCss(css, (statement) => {
    const { tokens, end } = statement;
    const selectors = blocks.at(-1);
    if (end === "{") blocks.push(isSelectorList(statement) ? withoutComments(tokens) : undefined);
    if (end === "}") blocks.pop();
    if (!selectors || !setsSize(statement)) return tokens;
    return ["}", ...narrow(selectors, NOT_ROOT, "subject"), "{", ...tokens, "}", ...selectors, "{"];
  });
}

/** As in an `<img>`, the size that the page asks for wins over the file's own styles. */
export function dropRootSizing({ attributes }: TreeElement, elements: TreeElement[]): void {
  if (attributes.style) {
    attributes.style = rewriteCss(attributes.style, (one) => (setsSize(one) ? [] : one.tokens));
  }
  for (const element of elements) {
    if (element.name === "style") setText(element, excludeRootFromSizing(textOf(element)));
  }
}
