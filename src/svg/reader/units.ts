import { rewriteStyles, rewriteValues, type Statement } from "./css.js";
import type { TreeElement } from "./tree.js";

const PAGE_UNIT = /\d(rem|v(w|h|i|b|min|max))\b/i;
const TAKES_LENGTH = /^([cdfr]?[xy][12]?|r|width|height|font-size|stroke-.*|.*-spacing)$/;
const DIMENSION = /^(-?\d+)(rem|v(?:w|h|i|b|min|max))$/i;

/**
 * In a page, `vw` would measure the window and `rem` the page's text. This points them back at the
 * drawing: its box is a query container, and its root's font size is known.
 */
export function localizeUnits(root: TreeElement, elements: TreeElement[]): void {
  const rootFontSize = Number(root.attributes["font-size"]?.replace(/px$/, "")) || 16;

  function localize({ tokens, name, end }: Statement): string[] {
    if (end === "{" || name.startsWith("@")) return tokens;
    const local: string[] = [];
    for (const token of tokens) {
      const [, digits, unit] = DIMENSION.exec(token) ?? [];
      if (!unit) local.push(token);
      else if (unit.toLowerCase() !== "rem") local.push(`${digits}cq${unit.slice(1)}`);
      else {
        // The tokens of "1.5rem" are "1", "." and "5rem".
        const point = local.at(-1) === "." ? local.pop() : "";
        const whole = point && /^-?\d*$/.test(local.at(-1) ?? " ") ? local.pop() : "";
        local.push(`${Number(`${whole}${point}${digits}`) * rootFontSize}px`);
      }
    }
    return local;
  }

  for (const element of elements) {
    if (element.name === "style" || PAGE_UNIT.test(element.attributes.style ?? "")) {
      rewriteStyles(element, localize);
    }
    // The root has been sized already.
    if (element === root) continue;
    rewriteValues(
      element,
      (name, value) => TAKES_LENGTH.test(name) && PAGE_UNIT.test(value),
      localize,
    );
  }
}
