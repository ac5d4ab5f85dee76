import { replacePseudoClass, replaceRoot, rewriteCss } from "../reader/css.js";
import { HTML_NAMESPACE, SVG_NAMESPACE, XML_NAMESPACE } from "../reader/namespaces.js";
import { textOf, type TreeElement } from "../reader/tree.js";
import type { SvgRemoval } from "../types.js";

const ROOT_ATTRIBUTE = "data-knurl-root";
export const LABEL_ATTRIBUTE = "data-knurl-label";
export const TARGET_ATTRIBUTE = "data-knurl-target";

let inert: Document;

export interface Sheet {
  css: string;
  media?: string;
}

export interface Sanitiser {
  /** Whether `purify` would keep an attribute. */
  allows(element: string, attribute: string, value: string): boolean;
  purify(root: Element): SvgRemoval[];
}

/** Far more than any tool writes. A browser compares each new attribute with all before it. */
const MAX_ATTRIBUTES = 256;

/** Enforces MAX_ATTRIBUTES. Disallowed attributes are dropped first, then `data-*` and `aria-*`. */
function trimAttributes(
  { name: from, attributes }: TreeElement,
  sanitiser: Sanitiser,
): SvgRemoval[] {
  const names = Object.keys(attributes);
  if (names.length <= MAX_ATTRIBUTES) return [];
  const allowed = names.filter((name) => sanitiser.allows(from, name, attributes[name] ?? ""));
  const isData = (name: string) => /^(data|aria)-/i.test(name);
  const ranked = [...allowed.filter((name) => !isData(name)), ...allowed.filter(isData)];
  const kept = new Set(ranked.slice(0, MAX_ATTRIBUTES));
  const surplus = names.filter((name) => !kept.has(name));
  for (const name of surplus) Reflect.deleteProperty(attributes, name);
  return surplus.map((name) => ({ kind: "attribute", name, from }));
}

function setAttributes(element: Element, { attributes, label }: TreeElement): void {
  if (label) element.setAttribute(LABEL_ATTRIBUTE, label);
  for (const name in attributes) {
    const value = attributes[name] ?? "";
    if (name === "style") (element as SVGElement).style.cssText = value;
    else if (name.startsWith("xml:")) element.setAttributeNS(XML_NAMESPACE, name, value);
    else element.setAttribute(name, value);
  }
}

/** In a page, `:root` and `:target` would mean the page's own, so attributes stand in for them. */
function toSheet(style: TreeElement): Sheet {
  const css = rewriteCss(textOf(style), ({ tokens, end }) => {
    if (end !== "{") return tokens;
    const rooted = replaceRoot(tokens, `[${ROOT_ATTRIBUTE}]`);
    return replacePseudoClass(rooted, "target", `[${TARGET_ATTRIBUTE}]`);
  });
  return { css, media: style.attributes.media };
}

/**
 * Makes a tree's DOM in a document where nothing loads or runs. Styles go through the CSSOM, which
 * a Content Security Policy allows, and never through a style element or attribute.
 */
export function build(root: TreeElement, sanitiser: Sanitiser | undefined) {
  inert ??= document.implementation.createHTMLDocument();
  const sheets: Sheet[] = [];
  const removals: SvgRemoval[][] = [];

  function toElement(node: TreeElement): Element {
    const namespace = node.html ? HTML_NAMESPACE : SVG_NAMESPACE;
    if (node.name === "style") {
      sheets.push(toSheet(node));
      // An invisible placeholder keeps its position, for selectors such as :nth-child().
      return inert.createElementNS(namespace, node.html ? "wbr" : "metadata");
    }
    const element = inert.createElementNS(namespace, node.writtenName ?? node.name);
    if (sanitiser) removals.push(trimAttributes(node, sanitiser));
    setAttributes(element, node);
    for (const child of node.children) {
      element.append(child.type === "text" ? child.value : toElement(child));
    }
    return element;
  }

  // The size is set wherever the drawing is shown.
  const { width, height, ...attributes } = root.attributes;
  const template = toElement({ ...root, attributes }) as SVGSVGElement;
  if (sanitiser) removals.push(sanitiser.purify(template));
  template.setAttribute(ROOT_ATTRIBUTE, "");
  return { template, sheets, purified: removals.flat() };
}

/** An SVG element for the same document as `near`. */
export function createSvg(near: Element, name: string, attributes: Record<string, string> = {}) {
  const element = near.ownerDocument.createElementNS(SVG_NAMESPACE, name) as SVGGraphicsElement;
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

/** A childless element of another kind that passes on the same inherited styles. */
export function cloneAs(source: SVGElement, name: string): SVGGraphicsElement {
  const element = createSvg(source, name);
  for (const attribute of source.attributes) {
    if (attribute.name === "style") element.style.cssText = source.style.cssText;
    else element.setAttributeNode(attribute.cloneNode() as Attr);
  }
  return element;
}

/** Sets styles that the file's own rules cannot override. */
export function forceStyle(element: ElementCSSInlineStyle, styles: Record<string, string>): void {
  for (const [name, value] of Object.entries(styles)) {
    element.style.setProperty(name, value, "important");
  }
}

/** Gives a drawing's root a size that no sizing style of the file's own can change. */
export function forceSize(root: ElementCSSInlineStyle, width: string, height: string): void {
  forceStyle(root, {
    width,
    height,
    "min-width": "0",
    "min-height": "0",
    "max-width": "none",
    "max-height": "none",
    "box-sizing": "border-box",
  });
}
