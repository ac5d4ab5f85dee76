import type { ColorScheme } from "../theme/tokens.js";

/** The CSS variables in force, and the scheme that `light-dark()` chooses by. */
export interface Variables {
  scheme: ColorScheme;
  get: (name: string) => string | undefined;
}

const CALL = /\b(var|light-dark)\(/;
const MAX_DEPTH = 16;

/** Splits a call's arguments, which begin at `start`, at their first comma. */
function argumentsFrom(text: string, start: number) {
  let comma: number | undefined;
  let end = start;
  for (let depth = 1; end < text.length; end++) {
    if (text[end] === "(") depth++;
    if (text[end] === ")") depth--;
    if (text[end] === "," && depth === 1) comma ??= end;
    if (depth === 0) break;
  }
  return {
    first: text.slice(start, comma ?? end).trim(),
    second: comma === undefined ? undefined : text.slice(comma + 1, end).trim(),
    after: text.slice(end + 1),
  };
}

/** Replaces each `var()` and `light-dark()`. One with no value becomes "inherit". */
export function resolveVariables(text: string, variables: Variables, depth = 0): string {
  let resolved = "";
  for (let call = CALL.exec(text); call; call = CALL.exec(text)) {
    const { first, second, after } = argumentsFrom(text, call.index + call[0].length);
    const forScheme = variables.scheme === "dark" ? second : first;
    const value = call[1] === "var" ? variables.get(first) || second : forScheme;
    resolved += text.slice(0, call.index);
    resolved +=
      value && depth < MAX_DEPTH ? resolveVariables(value, variables, depth + 1) : "inherit";
    text = after;
  }
  return resolved + text;
}
