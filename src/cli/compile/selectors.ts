import {
  isBlank,
  keywordOf,
  opensParenthesis,
  quote,
  replaceRoot,
  valueOf,
} from "../../svg/reader/css.js";

const COMBINATOR = /^([ \t\n]+|[,>+~])$/;
const OLD_PSEUDO_ELEMENT = /^(:|before|after|first-line|first-letter)$/;

/** `#a`, `[id="a"]` and `[href="#a"]` follow the ids to their new names. */
function renameIds(tokens: string[], rename: (id: string) => string): string[] {
  let attribute = "";
  return tokens.map((token) => {
    const before = attribute;
    if (token === "]") attribute = "";
    else if ((attribute || token === "[") && !isBlank(token)) attribute += token;
    if (isBlank(token)) return token;
    if (before === "[id=") return quote(rename(valueOf(token)));
    if (before === "[href=" && valueOf(token)[0] === "#")
      return quote(`#${rename(valueOf(token).slice(1))}`);
    return !attribute && /^#./.test(token) ? `#${rename(valueOf(token.slice(1)))}` : token;
  });
}

/**
 * Makes each compound selector of a list need `marker`, which every element of the instance carries.
 * A common ancestor would not do: inside a `use`, selectors cannot see beyond the copy.
 */
export function scopeSelectors(
  selectors: string[],
  marker: string,
  rename: (id: string) => string,
): string[] {
  const tokens = renameIds(
    replaceRoot(
      selectors.filter((token) => token !== "/**/"),
      "[data-knurl-root]",
    ),
    rename,
  );
  const scoped: string[] = [];
  let depth = 0;
  let state: "between" | "unmarked" | "marked" = "between";
  const mark = () => {
    // `:where` adds no specificity, so the rules keep their order.
    if (state === "unmarked") scoped.push(`:where(${marker})`);
  };

  tokens.forEach((token, index) => {
    if (depth === 0 && COMBINATOR.test(token)) {
      mark();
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
    scoped.push(token);
  });
  mark();
  return scoped;
}
