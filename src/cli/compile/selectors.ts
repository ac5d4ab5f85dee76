import {
  isBlank,
  keywordOf,
  opensParenthesis,
  quote,
  replaceRoot,
  valueOf,
  type Statement,
} from "../../svg/reader/css.js";

export const KEYFRAMES = /^@(-\w+-)?keyframes$/;
const COMBINATOR = /^([ \t\n]+|[,>+~])$/;
const OLD_PSEUDO_ELEMENT = /^(:|before|after|first-line|first-letter)$/;

/** Rewrites `#a`, `[id="a"]` and `[href="#a"]` to use the renamed ids. */
function renameIds(tokens: string[], rename: (id: string) => string): string[] {
  let attribute = "";
  return tokens.map((token) => {
    const before = attribute;
    if (token === "]") attribute = "";
    else if ((attribute || token === "[") && !isBlank(token)) attribute += token;
    if (isBlank(token)) return token;
    if (before === "[id=") return quote(rename(valueOf(token)));
    if (before === "[href=" && valueOf(token)[0] === "#") {
      return quote(`#${rename(valueOf(token).slice(1))}`);
    }
    return !attribute && /^#./.test(token) ? `#${rename(valueOf(token.slice(1)))}` : token;
  });
}

/**
 * Adds `condition` to the compound selectors of a list: to each one, or only to the subjects.
 * `:where` adds no specificity, so the rules keep their order.
 */
export function narrow(tokens: string[], condition: string[], which: "each" | "subject"): string[] {
  const narrowed: string[] = [];
  let depth = 0;
  let state: "between" | "unmarked" | "marked" = "between";
  const mark = () => {
    if (state === "unmarked") narrowed.push(":", "where(", ...condition, ")");
  };
  const lastOfList = tokens.findLastIndex((token) => !isBlank(token));
  const endsSelector = (index: number) =>
    index > lastOfList || tokens.slice(index, index + 2).find((token) => !isBlank(token)) === ",";

  tokens.forEach((token, index) => {
    if (depth === 0 && COMBINATOR.test(token)) {
      if (which === "each" || endsSelector(index)) mark();
      state = "between";
    } else if (depth === 0 && state !== "marked" && !isBlank(token)) {
      state = "unmarked";
      if (token === ":" && OLD_PSEUDO_ELEMENT.test(keywordOf(tokens[index + 1]))) {
        mark();
        state = "marked";
      }
    }
    if (token === "[" || opensParenthesis(token)) depth++;
    if ((token === "]" || token === ")") && depth > 0) depth--;
    narrowed.push(token);
  });
  mark();
  return narrowed;
}

export const withoutComments = (tokens: string[]): string[] =>
  tokens.filter((token) => token !== "/**/");

/** Whether a statement is the selector list of a style rule. */
export const isSelectorList = ({ name, parent = "", end }: Statement): boolean =>
  end === "{" && !name.startsWith("@") && !KEYFRAMES.test(parent);

/**
 * Adds `marker`, which every element of the instance has, to each compound selector of a list. A
 * common ancestor would not do, because selectors inside a `use` cannot see beyond the copy.
 */
export function scopeSelectors(
  selectors: string[],
  marker: string,
  rename: (id: string) => string,
): string[] {
  const tokens = renameIds(replaceRoot(withoutComments(selectors), "[data-knurl-root]"), rename);
  return narrow(tokens, [marker], "each");
}
