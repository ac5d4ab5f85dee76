// Scopes ids, keyframes and style rules, which are global in a page, to one instance.
import {
  isBlank,
  keywordOf,
  parseCss,
  rewriteStyles,
  rewriteValues,
  urlOf,
  valueOf,
  type Statement,
} from "../../svg/reader/css.js";
import { ANIMATION_ELEMENTS, fragmentOf, textOf, type TreeElement } from "../../svg/reader/tree.js";
import { isSelectorList, KEYFRAMES, scopeSelectors } from "./selectors.js";

/** Stands for the instance's id in a string. XML forbids the character, so no file holds one. */
export const INSTANCE = "\0";

const NAMES_KEYFRAMES = /^((-\w+-)?animation(-name)?|--.*)$/;
/** At-rules that affect the whole page. They are renamed, so that a browser skips them. */
const PAGE_RULE = /^@(page|view-transition|property|counter-style|font-feature-values|scope)$/;
const ID_LIST = /^aria-(labelledby|describedby|details|owns|controls|flowto)$/;
/** The `a` of `a.end+1s`, but not the `1` of `1.5s`. */
const TIMING_BASE = /^(\s*)((?:[^\\.\s]|\\.)+)(?=\.[a-z])/i;

/** Generates names that need no escaping in a URL, a selector or a timing. */
function createNames() {
  const names = new Map<string, string>();
  const rename = (name: string) => {
    if (!names.has(name)) names.set(name, `${INSTANCE}_${names.size}`);
    return names.get(name) ?? "";
  };
  return { rename, has: (name: string) => names.has(name) };
}

export function scope(
  root: TreeElement,
  elements: TreeElement[],
  { keepUnusedIds }: { keepUnusedIds: boolean },
): void {
  const ids = createNames();
  const keyframes = createNames();
  const styles = elements.filter(({ name }) => name === "style");
  for (const { name, tokens } of styles.flatMap((style) => parseCss(textOf(style)))) {
    if (KEYFRAMES.test(name)) {
      keyframes.rename(valueOf(tokens.findLast((one) => !isBlank(one)) ?? ""));
    }
  }

  function rewrite(statement: Statement): string[] {
    const { tokens, name } = statement;
    if (PAGE_RULE.test(name)) return ["@removed"];
    if (isSelectorList(statement)) {
      return scopeSelectors(tokens, `[data-knurl="${INSTANCE}"]`, ids.rename);
    }
    const namesKeyframes = KEYFRAMES.test(name) || NAMES_KEYFRAMES.test(name);
    return tokens.map((token) => {
      const id = fragmentOf(urlOf(token));
      if (id !== undefined) return `url(#${ids.rename(id)})`;
      const isKeyframes =
        namesKeyframes && keywordOf(token) !== name && keyframes.has(valueOf(token));
      return isKeyframes ? keyframes.rename(valueOf(token)) : token;
    });
  }

  for (const element of elements) {
    const { attributes } = element;
    rewriteStyles(element, rewrite);
    rewriteValues(element, (_, value) => value.includes("#") && value.includes("("), rewrite);
    for (const [name, value] of Object.entries(attributes)) {
      const target = name === "href" ? fragmentOf(value) : undefined;
      if (target !== undefined) attributes.href = `#${ids.rename(target)}`;
      else if (ID_LIST.test(name)) attributes[name] = value.replace(/\S+/g, ids.rename);
      else if (ANIMATION_ELEMENTS.has(element.name) && /^(begin|end)$/.test(name)) {
        const rename = (_: string, space: string, id: string) =>
          space + ids.rename(id.replaceAll("\\", ""));
        attributes[name] = value.replace(/[^;]+/g, (time) => time.replace(TIMING_BASE, rename));
      }
    }
    if (styles.length > 0) attributes["data-knurl"] = INSTANCE;
  }
  if (styles.length > 0) root.attributes["data-knurl-root"] = "";

  // This runs last, when every reference has been seen.
  for (const { attributes } of elements) {
    const { id } = attributes;
    if (id && (keepUnusedIds || ids.has(id))) attributes.id = ids.rename(id);
    else delete attributes.id;
  }
}
