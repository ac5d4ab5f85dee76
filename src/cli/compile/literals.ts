// The only ways in which a file's text enters the code.
import { INSTANCE } from "./scope.js";

/** A JavaScript expression for a string, which may hold the instance's id. */
export function stringLiteral(text: string): string {
  if (text === INSTANCE) return "id";
  if (!text.includes(INSTANCE)) return JSON.stringify(text);
  const parts = text
    .split(INSTANCE)
    .map((part) => part.replace(/[\\`$]/g, "\\$&").replaceAll("\r", "\\r"));
  return `\`${parts.join("${id}")}\``;
}

/** A JSX attribute's value. JSX strings have no escapes, but they do decode entities. */
export const attributeLiteral = (text: string): string =>
  /^[ !#-%'-~]*$/.test(text) ? `"${text}"` : `{${stringLiteral(text)}}`;

export const keyLiteral = (key: string): string =>
  /^[a-z][a-z\d]*$/i.test(key) ? key : JSON.stringify(key);

/**
 * CSS for a style element. React writes it unescaped on a server, and within SVG an HTML parser
 * takes `<` for the start of a tag and decodes entities.
 */
export const cssLiteral = (css: string): string =>
  stringLiteral(
    css.replace(/\\?<(?=[a-z/!?])|\\?&(?=[\w#])|\\[^]/gi, (found) => {
      if (found.endsWith("<")) return "\\3c ";
      return found.endsWith("&") ? "\\26 " : found;
    }),
  );
