// The DOM does not expose the values of CSS counters, so they are computed again here.
import { childNodesOf, isSet, styleOf } from "../capture.js";

interface Counter {
  name: string;
  value: number;
  /** The element at whose end the counter goes out of scope. */
  scope: Element | null;
}

const ROMAN = {
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
};
const LATIN = "abcdefghijklmnopqrstuvwxyz";
const GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
const SIGNS: Record<string, string> = { none: "", disc: "•", circle: "◦", square: "▪" };

function inRoman(value: number): string {
  let text = "";
  for (const [letters, worth] of Object.entries(ROMAN)) {
    text += letters.repeat(Math.floor(value / worth));
    value %= worth;
  }
  return text;
}

function inLetters(value: number, letters: string): string {
  if (value === 0) return "";
  const before = inLetters(Math.floor((value - 1) / letters.length), letters);
  return before + letters.charAt((value - 1) % letters.length);
}

/** Formats a counter in a `list-style-type`. Returns undefined for an unsupported type. */
export function formatCounter(value: number, type = "decimal"): string | undefined {
  if (type === "decimal") return String(value);
  if (type === "decimal-leading-zero") return String(value).padStart(2, "0");
  const [, letterCase, system] = /^(lower|upper)-(roman|alpha|latin|greek)$/.exec(type) ?? [];
  if (!system) return SIGNS[type];
  if (value < 1 || (system === "roman" && value > 3999)) return String(value);
  const text =
    system === "roman" ? inRoman(value) : inLetters(value, system === "greek" ? GREEK : LATIN);
  return letterCase === "upper" ? text.toUpperCase() : text;
}

export const hasContent = (style: CSSStyleDeclaration): boolean =>
  isSet(style, "content") && style.content !== "normal" && style.display !== "none";

export const isListItem = (style: CSSStyleDeclaration): boolean =>
  style.display.includes("list-item");

function changesIn(style: CSSStyleDeclaration, property: string): [string, number][] {
  const pairs = style.getPropertyValue(property).matchAll(/(\S+) (-?\d+)/g);
  return Array.from(pairs, ([, name = "", value]) => [name, Number(value)]);
}

/** The counters in force at each `::before`, `::marker` and `::after` of a page that shows one. */
function countPage(page: Document) {
  const found = new Map<Element, Record<string, Counter[]>>();
  let counters: Counter[] = [];

  function apply(style: CSSStyleDeclaration, scope: Element | null) {
    function start(name: string, value: number): Counter {
      const counter = { name, value, scope };
      counters = [...counters.filter((one) => one.name !== name || one.scope !== scope), counter];
      return counter;
    }
    const innermost = (name: string) =>
      counters.findLast((one) => one.name === name) ?? start(name, 0);
    for (const [name, value] of changesIn(style, "counter-reset")) start(name, value);
    for (const [name, step] of changesIn(style, "counter-increment")) innermost(name).value += step;
    for (const [name, value] of changesIn(style, "counter-set")) innermost(name).value = value;
  }

  function visitPseudo(element: Element, pseudo: string) {
    const style = styleOf(element, pseudo);
    if (!hasContent(style)) return;
    apply(style, element);
    found.set(element, { ...found.get(element), [pseudo]: counters.map((one) => ({ ...one })) });
  }

  function visit(element: Element, parent: Element | null) {
    const style = styleOf(element);
    if (style.display === "none" || element.localName === "svg") return;
    apply(style, parent);
    if (isListItem(style)) visitPseudo(element, "::marker");
    visitPseudo(element, "::before");
    for (const child of childNodesOf(element)) {
      if (child.nodeType === Node.ELEMENT_NODE) visit(child as Element, element);
    }
    visitPseudo(element, "::after");
    counters = counters.filter(({ scope }) => scope !== element);
  }

  visit(page.documentElement, null);
  return found;
}

/** Computes counters on demand, and only once for each list or page. */
export function createCounters() {
  const ordinals = new Map<Element, number>();
  let page: ReturnType<typeof countPage> | undefined;

  function numberList(list: Element) {
    const isIn = (item: Element) => (item.parentElement?.closest("ol, ul, menu") ?? list) === list;
    const items = [...new Set([...list.querySelectorAll("li"), ...list.children])].filter(
      (item) => isIn(item) && isListItem(styleOf(item)),
    );
    const step = list.hasAttribute("reversed") ? -1 : 1;
    const stated = (element: Element, name: string, defaultValue: number) => {
      const value = parseInt(element.getAttribute(name) ?? "");
      return Number.isNaN(value) ? defaultValue : value;
    };
    let next = stated(list, "start", step > 0 ? 1 : items.length);
    for (const item of items) {
      const value = stated(item, "value", next);
      ordinals.set(item, value);
      next = value + step;
    }
  }

  function ordinalOf(item: Element): number {
    const list = item.parentElement?.closest("ol, ul, menu") ?? item.parentElement;
    if (list && !ordinals.has(item)) numberList(list);
    return ordinals.get(item) ?? 1;
  }

  /** The values of the counters of one name at a pseudo-element, from the outermost. */
  function valuesAt(element: Element, pseudo: string, name: string): number[] {
    if (name === "list-item") {
      const item = element.closest("li");
      const outer = item?.parentElement ? valuesAt(item.parentElement, pseudo, name) : [];
      return item ? [...outer, ordinalOf(item)] : [];
    }
    page ??= countPage(element.ownerDocument);
    const counters = page.get(element)?.[pseudo] ?? [];
    return counters.filter((counter) => counter.name === name).map(({ value }) => value);
  }

  return { ordinalOf, valuesAt };
}

export type Counters = ReturnType<typeof createCounters>;
