// A label's `html` and `body` become `div` elements, since React would take them for the page's own.
// The file's rules must still tell them apart.
import { keywordOf, rewriteStyles, type Statement } from "../../svg/reader/css.js";
import { PAGE_ELEMENTS } from "../../svg/reader/restrict.js";
import { elementsOf, type TreeElement } from "../../svg/reader/tree.js";
import { isSelectorList } from "./selectors.js";

const TAG = "data-knurl-tag";
/** In a layer, this rule loses to the file's rules, as a browser's default style does. */
const BODY_MARGIN = "@layer{body{margin:8px}}";

function followTags(statement: Statement): string[] {
  const { tokens } = statement;
  if (!isSelectorList(statement)) return tokens;
  let isInBrackets = false;
  return tokens.map((token, index) => {
    if (token === "[" || token === "]") isInBrackets = token === "[";
    if (isInBrackets || /^[.:]$/.test(tokens[index - 1] ?? "")) return token;
    const name = keywordOf(token);
    if (name === "div") return `div:where(:not([${TAG}]))`;
    return PAGE_ELEMENTS.has(name) ? `div:where([${TAG}=${name}])` : token;
  });
}

export function renamePageElements(root: TreeElement): void {
  const renamed = elementsOf(root).filter(({ writtenName }) => writtenName);
  if (renamed.length === 0) return;
  for (const { attributes, writtenName = "" } of renamed) attributes[TAG] = writtenName;
  const children = [{ type: "text", value: BODY_MARGIN } as const];
  root.children.push({ type: "element", name: "style", attributes: {}, children });
  for (const element of elementsOf(root)) {
    if (element.name === "style") rewriteStyles(element, followTags);
  }
}
