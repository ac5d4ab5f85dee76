// The names that a designer gave to the parts of a drawing.
import { HTML_NAMESPACE } from "../reader/namespaces.js";
import type { SvgElementInfo } from "../types.js";
import { isDrawable } from "./bounds.js";
import { LABEL_ATTRIBUTE } from "./build.js";
import { isText, wordsOf } from "./labels.js";

/** Elements whose content is drawn only where something refers to it. */
export const DEFINITIONS = "defs, symbol, clipPath, mask, pattern, marker";

const NAMED = `[id], [data-cell-id], [data-name], [${LABEL_ATTRIBUTE}]`;

/** Figma writes each UTF-8 byte of a name as a character of its own: "KÃ¼hler" for "Kühler". */
function decodeFigma(id: string): string {
  if (!/[\xc2-\xf4]/.test(id) || /[\u0100-\uffff]/.test(id)) return id;
  // The byte A0 reads as a no-break space, so it has been trimmed from the end of a name like "Città".
  for (const bytes of [id, `${id}\xa0`]) {
    try {
      return decodeURIComponent(
        bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
      );
    } catch {
      // These characters are not UTF-8.
    }
  }
  return id;
}

/** Illustrator writes a space as `_`, escapes other characters, and numbers repeated names. */
const decodeIllustrator = (id: string): string =>
  id
    .replace(/(?<=.)_\d+_$/, "")
    .replace(/_x([\da-f]{2,4})_|_/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : " ",
    );

const decodeId = (id: string): string =>
  /_x[\da-f]{2,4}_/i.test(id) ? decodeIllustrator(id) : decodeFigma(id).normalize();

type NameSource = [namedBy: SvgElementInfo["namedBy"], read: (element: Element) => string | null];

/** The sources of a name. If two elements have the same name, the earlier source wins. */
const NAME_SOURCES: NameSource[] = [
  ["id", (element) => element.id],
  ["cell", (element) => element.getAttribute("data-cell-id")],
  ["label", (element) => element.getAttribute(LABEL_ATTRIBUTE)],
  ["label", (element) => element.getAttribute("data-name")],
  ["label", (element) => decodeId(element.id)],
];

/** These also work as keys. They are not listed, because most underscores were typed as such. */
const guessName = ({ id }: Element) => (id.includes("_") ? decodeIllustrator(id) : null);

const isNameable = (element: Element) =>
  isDrawable(element) ||
  isText(element) ||
  element.localName === "stop" ||
  element.namespaceURI === HTML_NAMESPACE;

/** Maps each name to its element. Of several elements with one name, the first wins. */
export function indexNames(svg: Element): Map<string, SVGElement> {
  const elements = [...svg.querySelectorAll<SVGElement>(NAMED)].filter(isNameable);
  const index = new Map<string, SVGElement>();
  for (const read of [...NAME_SOURCES.map(([, read]) => read), guessName]) {
    for (const element of elements) {
      const name = read(element);
      if (name && !index.has(name)) index.set(name, element);
    }
  }
  return index;
}

/** The names under which `index` finds an element, each with its source. */
export function namesOf(element: Element, index: Map<string, Element>) {
  const names = new Map<string, SvgElementInfo["namedBy"]>();
  for (const [namedBy, read] of NAME_SOURCES) {
    const name = read(element) ?? "";
    if (index.get(name) === element && !names.has(name)) names.set(name, namedBy);
  }
  return [...names].map(([name, namedBy]) => ({ name, namedBy }));
}

/** The words of the first label that each element is, or contains. */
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
  const elements = [...svg.querySelectorAll(NAMED)].filter(
    (one) => !one.closest(`${DEFINITIONS}, stop`),
  );
  return elements.flatMap((element) => {
    const isInLabel = !isDrawable(element);
    const text = isInLabel ? wordsOf(element) : (words.get(element) ?? "");
    return namesOf(element, index).map((name) => ({ ...name, tag: element.localName, text }));
  });
}
