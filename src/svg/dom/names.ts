// The names that a designer gave to the parts of a drawing.
import { HTML_NAMESPACE } from "../reader/namespaces.js";
import type { SvgElementInfo } from "../types.js";
import { isDrawable } from "./bounds.js";
import { LABEL_ATTRIBUTE } from "./build.js";

/** In the order in which they claim a name. */
const NAMING = [
  ["id", "id"],
  ["cell", "data-cell-id"],
  ["label", LABEL_ATTRIBUTE],
] as const;

/** What is drawn only where something refers to it. */
export const DEFINITIONS = "defs, symbol, clipPath, mask, pattern, marker";

const NAMED = `[id], [data-cell-id], [${LABEL_ATTRIBUTE}]`;

export const isText = ({ localName }: Element): boolean =>
  /^(text|tspan|textPath)$/.test(localName);

const isNameable = (element: Element) =>
  isDrawable(element) || isText(element) || element.namespaceURI === HTML_NAMESPACE;

/** Each part by its names. Of several parts with one name, the first has it. */
export function indexNames(svg: Element): Map<string, SVGElement> {
  const parts = [...svg.querySelectorAll<SVGElement>(NAMED)].filter(isNameable);
  const index = new Map<string, SVGElement>();
  for (const [, attribute] of NAMING) {
    for (const part of parts) {
      const name = part.getAttribute(attribute);
      if (name && !index.has(name)) index.set(name, part);
    }
  }
  return index;
}

/** The text nodes that an element draws: none of a tooltip's or a description's. */
export function textNodesIn(element: Element): Text[] {
  if (/^(title|desc|metadata|script)$/.test(element.localName)) return [];
  return [...element.childNodes].flatMap((node) =>
    node.nodeType === node.TEXT_NODE ? (node as Text) : textNodesIn(node as Element),
  );
}

/** Whether a text node starts a line of its own, after `previous`. */
export function startsLine(node: Text, previous: Text): boolean {
  const lineOf = ({ parentElement }: Text) =>
    parentElement?.closest("tspan[x], tspan[y], text, div, p, li, td");
  return lineOf(node) !== lineOf(previous) || node.previousSibling?.nodeName.toLowerCase() === "br";
}

/** A label's words, on one line. */
export function wordsOf(label: Element): string {
  const pieces = textNodesIn(label).map((node, index, nodes) => {
    const previous = nodes[index - 1];
    return previous && startsLine(node, previous) ? ` ${node.data}` : node.data;
  });
  return pieces.join("").replace(/\s+/g, " ").trim();
}

/** The words of the first label that each element is, or holds. */
function firstWords(svg: Element): Map<Element, string> {
  const found = new Map<Element, string>();
  for (const label of svg.querySelectorAll("text, foreignObject")) {
    const words = wordsOf(label);
    let holder: Element | null = label;
    for (; words && holder && !found.has(holder); holder = holder.parentElement) {
      found.set(holder, words);
    }
  }
  return found;
}

export function listNames(svg: Element): SvgElementInfo[] {
  const index = indexNames(svg);
  const words = firstWords(svg);
  const parts = [...svg.querySelectorAll(NAMED)].filter((part) => !part.closest(DEFINITIONS));
  return parts.flatMap((part) => {
    const isInLabel = !isDrawable(part);
    const text = isInLabel ? wordsOf(part) : (words.get(part) ?? "");
    const infos = new Map<string, SvgElementInfo>();
    for (const [namedBy, attribute] of NAMING) {
      const name = part.getAttribute(attribute) ?? "";
      if (index.get(name) !== part || infos.has(name)) continue;
      infos.set(name, { name, namedBy, tag: part.localName, text });
    }
    return [...infos.values()];
  });
}
