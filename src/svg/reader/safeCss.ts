import { keywordOf, opensParenthesis, quote, urlOf, type Statement } from "./css.js";

/** Properties whose `url(#id)` names an element. Any other would request the page as an image. */
const TAKES_ELEMENT =
  /^(-webkit-)?(fill|stroke|clip-path|filter|mask(-image)?|marker(-start|-mid|-end)?|offset(-path)?)$/;
const TAKES_DATA = /^(-webkit-)?(src|cursor|content|--.*|(background|mask|border|list-style).*)$/;
/** Functions that can fetch a plain string, which may itself come from a variable. */
const FETCHES = /(url|src|image|image-set)\(/;
/** Pseudo-classes that reach the element around a shadow root. */
const REACHES_OUT = /^(host|host\(|host-context\()$/;

/** A statement's tokens, less whatever would make a request or style the page. */
export function safeTokens({ tokens, name }: Statement, report: (css: string) => void): string[] {
  if (tokens.some((token) => token[0] === "@" && keywordOf(token) === "@import")) {
    report(tokens.join("").trim());
    return [];
  }
  let previous = "";
  return tokens.map((token) => {
    const safe = safeToken(token, previous, name);
    if (safe !== token && name !== "@namespace") report(token);
    if (token !== "/**/") previous = token;
    return safe;
  });
}

function safeToken(token: string, previous: string, property: string): string {
  const url = urlOf(token);
  if (url !== undefined) {
    if (property === "@namespace") return quote(url);
    if (/^data:/i.test(url) && TAKES_DATA.test(property)) return token;
    if (!TAKES_ELEMENT.test(property)) return " none ";
    // A reference that finds nothing, so that a fallback colour after it still applies.
    return url.startsWith("#") ? token : "url(#knurl-removed)";
  }
  const isCall = token.startsWith("url(") || opensParenthesis(token);
  if (isCall && FETCHES.test(keywordOf(token))) return "removed(";
  if (previous === ":" && REACHES_OUT.test(keywordOf(token))) return `removed-${token}`;
  return token;
}
