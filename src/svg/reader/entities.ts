import { SvgError } from "../errors.js";
import { lazyChunk } from "../lazyChunk.js";
import { checkLimit } from "../limits.js";
import type { SvgLimits } from "../types.js";

/** Turns a reference such as `&nbsp;` into its text, or returns it as it is if HTML has none. */
export type HtmlEntityDecoder = (reference: string) => string;

const PREDEFINED: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
};
const MAX_ENTITY_NESTING = 64;

const PROLOG_PART = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;
const DOCTYPE_PART = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|"[^"]*"|'[^']*'|<!ENTITY|[[\]>]/g;
const INTERNAL_ENTITY = /\s+([^\s%"'>]+)\s+(?:"([^"]*)"|'([^']*)')/y;
const REFERENCE_OR_LITERAL = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)|&[^\s&;<]+;/g;

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function xmlError(text: string, index: number, problem: string): SvgError {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < index; at = text.indexOf("\n", at + 1)) line++;
  return new SvgError("xml", `XML error on line ${line}: ${problem}.`);
}

function character(reference: string): string | undefined {
  const digits = /^&#(x[\da-fA-F]+|\d+);$/.exec(reference)?.[1];
  const code = Number(`0${digits}`);
  const isControl = code < 0x20 && ![0x9, 0xa, 0xd].includes(code);
  const isReserved = (code >= 0xd800 && code <= 0xdfff) || code === 0xfffe || code === 0xffff;
  return code <= 0x10ffff && !isControl && !isReserved ? String.fromCodePoint(code) : undefined;
}

/** What a character reference, or an entity of XML or HTML, stands for. */
export function resolveReference(reference: string, decodeHtml: HtmlEntityDecoder) {
  if (reference[1] === "#") return character(reference);
  if (!/^&\w+;$/.test(reference)) return undefined;
  const text = PREDEFINED[reference] ?? decodeHtml(reference);
  return text === reference ? undefined : text;
}

/** Skips all that comes before the root, and collects the entities that the DOCTYPE declares. */
export function readProlog(text: string) {
  const entities = new Map<string, string>();
  let end = 0;
  const skipComments = () => {
    while (matchAt(PROLOG_PART, text, end)) end = PROLOG_PART.lastIndex;
  };

  skipComments();
  if (!matchAt(/<!DOCTYPE/iy, text, end)) return { entities, end };
  for (let part = "", inSubset = false; inSubset || part !== ">";) {
    const match = matchAt(DOCTYPE_PART, text, end);
    if (!match) throw xmlError(text, end, "the DOCTYPE never ends");
    [part] = match;
    end = DOCTYPE_PART.lastIndex;
    if (part === "[" || part === "]") inSubset = part === "[";
    // An external entity does not match, so it is never fetched and using it is an error.
    const entity = part === "<!ENTITY" && matchAt(INTERNAL_ENTITY, text, end);
    if (!entity) continue;
    const reference = `&${entity[1]};`;
    if (entities.has(reference) || reference in PREDEFINED) continue;
    const value = entity[2] ?? entity[3] ?? "";
    entities.set(
      reference,
      value.replace(/&#\w+;/g, (found) => character(found) ?? found),
    );
  }
  skipComments();
  return { entities, end };
}

const loadHtmlEntities = /* @__PURE__ */ lazyChunk(() => import("entities/lib/decode.js"));

/** HTML has two thousand entities, so their table is loaded only for a file that may use one. */
export async function htmlDecoderFor(text: string): Promise<HtmlEntityDecoder> {
  const { entities } = readProlog(text);
  for (const [reference] of text.matchAll(/&\w+;/g)) {
    if (reference in PREDEFINED || entities.has(reference)) continue;
    const { decodeHTMLStrict } = await loadHtmlEntities();
    return decodeHTMLStrict;
  }
  return (reference) => reference;
}

/** Writes out the declared entities from `start` on. Every line keeps its number. */
export function expandEntities(
  text: string,
  start: number,
  entities: Map<string, string>,
  limits: SvgLimits,
): string {
  if (entities.size === 0) return text;
  const expansions = new Map<string, string>();
  let size = text.length;

  function expand(source: string, nesting: number, origin?: number): string {
    return source.replace(REFERENCE_OR_LITERAL, (reference, offset: number) => {
      const value = entities.get(reference);
      if (value === undefined) return reference;
      const index = origin ?? start + offset;
      if (nesting > MAX_ENTITY_NESTING) {
        throw xmlError(text, index, `the entity ${reference} refers to itself or nests too deeply`);
      }
      let expansion = expansions.get(reference);
      if (expansion === undefined) {
        // Plain text may land in an attribute, where a quote would end the value.
        const escaped = value.includes("<")
          ? value.replaceAll("\n", " ")
          : value.replace(/["'\n]/g, (found) => `&#${found.charCodeAt(0)};`);
        expansion = expand(escaped, nesting + 1, index);
        expansions.set(reference, expansion);
      }
      size += expansion.length;
      checkLimit(limits, "maxBytes", size);
      return expansion;
    });
  }

  return text.slice(0, start) + expand(text.slice(start), 0);
}
