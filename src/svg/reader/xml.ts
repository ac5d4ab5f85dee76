// DOMParser is no use here: Node has none, it cannot stop at a limit, each engine words its errors
// differently, and under a Content Security Policy it reports every style attribute that it meets.
import { SvgError } from "../errors.js";
import { checkLimit } from "../limits.js";
import type { SvgLimits } from "../types.js";
import {
  expandEntities,
  matchAt,
  readProlog,
  resolveReference,
  xmlError,
  type HtmlEntityDecoder,
} from "./entities.js";
import { ASSUMED_SCOPE, extendScope, resolveElement, type Scope } from "./namespaces.js";
import type { TreeElement } from "./tree.js";

const START_TAG = /<((?:[\p{L}_][\p{L}\d_.-]*:)?[\p{L}_][\p{L}\d_.-]*)/uy;
const ATTRIBUTE = /\s+([\p{L}_][\p{L}\d_.:-]*)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/uy;
const START_TAG_END = /\s*(\/?)>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const CDATA = /<!\[CDATA\[([^]*?)]]>/y;
const COMMENT = /<!--[^]*?-->|<\?[^]*?\?>/y;
const TAG_OR_LITERAL = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)|<\?[^]*?(?:\?>|$)|<(?!\/)/g;
const FORBIDDEN_CHARACTER = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const HOLDS_TEXT = /^(text|foreignObject|style|script|title|desc)$/;

interface OpenTag {
  tag: string;
  scope: Scope;
  /** Missing for an element that is skipped. */
  element: TreeElement | undefined;
  keepsText: boolean;
}

function checkRoot(text: string, start: number): void {
  if (!text.trim()) throw new SvgError("not-svg", "The file is empty.");
  const tag = matchAt(START_TAG, text, start)?.[1];
  if (tag && /(^|:)svg$/.test(tag)) return;
  if (/^(html|head|body)$/i.test(tag ?? "") || /^\s*<!DOCTYPE html/i.test(text)) {
    throw new SvgError("not-svg", "The file is an HTML page, not SVG.");
  }
  if (/^(mxfile|mxGraphModel)$/.test(tag ?? "")) {
    const hint = "Export it from draw.io with File > Export as > SVG.";
    throw new SvgError("not-svg", `The file is a draw.io diagram, not SVG. ${hint}`);
  }
  if (tag) throw new SvgError("not-svg", `The root element is <${tag}>, not <svg>.`);
  if (start === text.length || text[start] === "<") throw xmlError(text, start, "expected <svg>");
  const opening = JSON.stringify(text.slice(start, start + 20));
  throw new SvgError("not-svg", `The file is not SVG: it starts with ${opening}.`);
}

/** Counts before anything is built, so that a refusal costs no memory. */
function checkElementCount(text: string, start: number, limits: SvgLimits): void {
  let count = 0;
  let match = matchAt(TAG_OR_LITERAL, text, start);
  while (match) {
    if (match[0] === "<") count++;
    checkLimit(limits, "maxElements", count);
    match = matchAt(TAG_OR_LITERAL, text, TAG_OR_LITERAL.lastIndex);
  }
}

/** Reads SVG markup into a tree, and stops at the first error or limit. */
export function parseXml(source: string, limits: SvgLimits, decodeHtml: HtmlEntityDecoder) {
  const prolog = readProlog(source);
  checkRoot(source, prolog.end);
  const text = expandEntities(source, prolog.end, prolog.entities, limits);
  const forbidden = text.search(FORBIDDEN_CHARACTER);
  if (forbidden >= 0) throw xmlError(text, forbidden, "a control character is not allowed");

  checkElementCount(text, prolog.end, limits);

  const open: OpenTag[] = [];
  let index = prolog.end;

  function take(pattern: RegExp) {
    const match = matchAt(pattern, text, index);
    if (match) index = pattern.lastIndex;
    return match;
  }

  function unescape(raw: string, start: number): string {
    if (!raw.includes("&")) return raw;
    return raw.replace(/&[^\s&;]{0,40};?/g, (reference, offset: number) => {
      const resolved = resolveReference(reference, decodeHtml);
      if (resolved !== undefined) return resolved;
      throw xmlError(text, start + offset, `"${reference}" is not a known entity; & is &amp;`);
    });
  }

  function readStartTag(parent?: OpenTag): TreeElement | undefined {
    const tag = take(START_TAG)?.[1];
    if (!tag) throw xmlError(text, index, "a tag or comment is malformed or never ends");
    checkLimit(limits, "maxDepth", open.length + 1);

    const attributes: Record<string, string> = {};
    for (let match = take(ATTRIBUTE); match; match = take(ATTRIBUTE)) {
      const name = match[1] ?? "";
      const raw = match[2] ?? match[3] ?? "";
      if (Object.hasOwn(attributes, name)) throw xmlError(text, index, `"${name}" is given twice`);
      attributes[name] = unescape(raw.replace(/[\t\n]/g, " "), match.index);
    }
    const end = take(START_TAG_END);
    if (!end) {
      take(/\s*/y);
      throw xmlError(text, index, `<${tag}> has a malformed attribute or never ends`);
    }

    const scope = extendScope(parent?.scope ?? ASSUMED_SCOPE, attributes);
    const isSkipped = parent && !parent.element;
    const element = isSkipped ? undefined : resolveElement(tag, attributes, scope, parent?.element);
    if (element) parent?.element?.children.push(element);
    if (!end[1]) {
      const keepsText = parent?.keepsText || HOLDS_TEXT.test(element?.name ?? "");
      open.push({ tag, scope, element, keepsText });
    }
    return element;
  }

  function addText({ element, keepsText }: OpenTag, value: string): void {
    if (!element || !keepsText) return;
    const last = element.children.at(-1);
    if (last?.type === "text") last.value += value;
    else element.children.push({ type: "text", value });
  }

  function readContent(parent: OpenTag): void {
    const start = index;
    const next = text.indexOf("<", start);
    if (next < 0) throw xmlError(text, text.length, `<${parent.tag}> is never closed`);
    if (next > start) addText(parent, unescape(text.slice(start, next), start));
    index = next;

    if (text[next + 1] === "/") {
      if (take(END_TAG)?.[1] !== parent.tag) {
        throw xmlError(text, next, `expected </${parent.tag}>`);
      }
      open.pop();
    } else if (!take(COMMENT)) {
      const data = take(CDATA);
      if (data) addText(parent, data[1] ?? "");
      else readStartTag(parent);
    }
  }

  const root = readStartTag();
  if (!root || root.html) throw new SvgError("not-svg", "<svg> is not in the SVG namespace.");
  for (let parent = open.at(-1); parent; parent = open.at(-1)) readContent(parent);
  do take(/\s*/y);
  while (take(COMMENT));
  if (index < text.length) throw xmlError(text, index, "there is more content after </svg>");
  return root;
}
