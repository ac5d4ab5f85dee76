import {
  isBlank,
  keywordOf,
  rewriteStyles,
  rewriteValues,
  type Statement,
} from "../../svg/reader/css.js";
import { elementsOf, type TreeElement } from "../../svg/reader/tree.js";

const PAINT = /^(fill|stroke|color)$/;
const NOT_A_COLOR = /^(none|transparent|inherit|unset|currentcolor|context-.*|url\(.*|var\()$/;

function recolor({ tokens, name, end }: Statement): string[] {
  if (end === "{" || !PAINT.test(name)) return tokens;
  const start = tokens.indexOf(":") + 1;
  const first = tokens.slice(start).find((token) => !isBlank(token));
  if (!first || NOT_A_COLOR.test(keywordOf(first))) return tokens;
  const priority = tokens.includes("!") ? "!important" : "";
  return [...tokens.slice(0, start), "currentColor", priority];
}

/** Replaces each solid fill and stroke. A mask keeps its colours, because they set its opacity. */
export function paintWithCurrentColor(root: TreeElement): void {
  const elements = elementsOf(root);
  const masks = elements.filter(({ name }) => name === "mask");
  const inMasks = new Set(masks.flatMap((mask) => elementsOf(mask)));
  for (const element of elements) {
    if (inMasks.has(element)) continue;
    rewriteStyles(element, recolor);
    rewriteValues(element, (property) => PAINT.test(property), recolor);
  }
  // An element with no fill is black by default.
  if (root.attributes.fill) return;
  root.attributes.fill = "currentColor";
  for (const mask of masks) mask.attributes.fill ??= "black";
}
