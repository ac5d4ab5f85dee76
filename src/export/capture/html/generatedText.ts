import { valueOf } from "../../../svg/reader/css.js";
import { styleOf, type Capture } from "../capture.js";
import { formatCounter, type Counters } from "./counters.js";
import { warnUnsupported } from "./unsupported.js";

const STRING = /"(?:\\.|[^"\\])*"/g;
/** Matches a string, a function with its arguments, a keyword, or the slash before the alt text. */
const ITEM = /"(?:\\.|[^"\\])*"|([\w-]+)\(((?:"(?:\\.|[^"\\])*"|[^")])*)\)|[\w-]+|\//g;
const ARGUMENT = /"(?:\\.|[^"\\])*"|[^\s,]+/g;
const ENGLISH_QUOTES = ["“", "”", "‘", "’"];

function quoteMark(keyword: string, element: Element, { quotes }: CSSStyleDeclaration) {
  if (keyword.startsWith("no-") || quotes === "none") return "";
  const isEnglish = /^(en\b|$)/i.test(element.closest("[lang]")?.getAttribute("lang") ?? "");
  const marks = quotes.match(STRING)?.map(valueOf) ?? (isEnglish ? ENGLISH_QUOTES : []);
  const isNested = marks.length > 2 && element.parentElement?.closest("q");
  return marks[(isNested ? 2 : 0) + (keyword === "open-quote" ? 0 : 1)];
}

/** The text that `content` gives a pseudo-element. Images and unsupported values are reported. */
export function generatedText(
  element: Element,
  pseudo: string,
  { capture, counters }: { capture: Capture; counters: Counters },
): string {
  const style = styleOf(element, pseudo);

  function textOf([item, call, list = ""]: RegExpMatchArray): string | undefined {
    if (item.startsWith('"')) return valueOf(item);
    if (item.endsWith("-quote")) return quoteMark(item, element, style);
    const [name = "", second, third] = list.match(ARGUMENT)?.map(valueOf) ?? [];
    if (call === "attr") return element.getAttribute(name) ?? "";
    if (call !== "counter" && call !== "counters") return undefined;
    const values = counters.valuesAt(element, pseudo, name);
    if (call === "counter" || values.length === 0) {
      return formatCounter(values.at(-1) ?? 0, call === "counter" ? second : third);
    }
    const parts = values.map((value) => formatCounter(value, third));
    return parts.includes(undefined) ? undefined : parts.join(second);
  }

  let text = "";
  for (const match of style.content.matchAll(ITEM)) {
    if (match[0] === "/") break;
    const part = textOf(match);
    if (part === undefined) {
      warnUnsupported(capture, element, `${match[1] ?? match[0]} in the ${pseudo}`);
    }
    text += part ?? "";
  }
  return text;
}
