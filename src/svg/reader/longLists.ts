// A browser's work grows with the square of one element's CSS animations, and of the events that
// one SMIL animation waits for. So these lists are cut before a browser sees them.
import type { SvgRemoval } from "../types.js";
import { cssOf, opensParenthesis, parseCss, rewriteStyles, valueOf } from "./css.js";
import { ANIMATION_ELEMENTS, type TreeElement } from "./tree.js";

const MAX_ITEMS = 256;
const NAMES_ANIMATIONS = /^(-webkit-)?animation(-name)?$/;
const PLAIN_TIME = /^[+-]?[\d.:]+(h|min|s|ms)?$/;

/** Cuts a `begin` or `end` list, but for its plain times, which cost little. */
function cutTriggers({ name: from, attributes }: TreeElement, name: string): SvgRemoval[] {
  const items = attributes[name]?.split(";") ?? [];
  const isTime = (item: string) => PLAIN_TIME.test(item.trim());
  const triggers = items.filter((item) => !isTime(item));
  if (triggers.length <= MAX_ITEMS) return [];
  attributes[name] = [...items.filter(isTime), ...triggers.slice(0, MAX_ITEMS)].join(";");
  return [{ kind: "attribute", name, from }];
}

function firstItems(tokens: string[]): string[] {
  let [depth, items] = [0, 0];
  for (const [index, token] of tokens.entries()) {
    if (opensParenthesis(token)) depth++;
    else if (token === ")") depth--;
    else if (token === "," && depth === 0) items++;
    if (items === MAX_ITEMS) return tokens.slice(0, index);
  }
  return tokens;
}

/** Counts the most commas that variables can bring into a value. Each may double the one before. */
function commaCounter(elements: TreeElement[]): (tokens: string[]) => number {
  const values = new Map<string, string[][]>();
  for (const { name, tokens } of elements.map(cssOf).flatMap(parseCss)) {
    if (!name.startsWith("--")) continue;
    if (!values.has(name)) values.set(name, []);
    values.get(name)?.push(tokens.slice(tokens.indexOf(":") + 1));
  }
  const counts = new Map<string, number>();

  function inVariable(name: string): number {
    if (!counts.has(name)) {
      // A variable that leads back to itself has no value.
      counts.set(name, 0);
      const each = (values.get(name) ?? []).map(inValue);
      counts.set(
        name,
        each.reduce((most, count) => Math.max(most, count), 0),
      );
    }
    return counts.get(name) ?? 0;
  }

  const inToken = (token: string) => (token === "," ? 1 : inVariable(valueOf(token).toLowerCase()));
  const inValue = (tokens: string[]) => tokens.reduce((sum, token) => sum + inToken(token), 0);
  return inValue;
}

export function cutLongLists(elements: TreeElement[]): SvgRemoval[] {
  const removed: SvgRemoval[] = [];
  let countCommas: ReturnType<typeof commaCounter> | undefined;

  function roundForDisplay(tokens: string[]): string[] {
    if (!tokens.some((token) => /^var\($/i.test(valueOf(token)))) return firstItems(tokens);
    countCommas ??= commaCounter(elements);
    return countCommas(tokens) < MAX_ITEMS ? tokens : [];
  }

  for (const element of elements) {
    if (ANIMATION_ELEMENTS.has(element.name)) {
      removed.push(...cutTriggers(element, "begin"), ...cutTriggers(element, "end"));
    }
    // An escape could spell the property's name.
    if (!/animation|\\/i.test(cssOf(element))) continue;
    rewriteStyles(element, ({ tokens, name }) => {
      const kept = NAMES_ANIMATIONS.test(name) ? roundForDisplay(tokens) : tokens;
      if (kept !== tokens) removed.push({ kind: "css", name, from: element.name });
      return kept;
    });
  }
  return removed;
}
