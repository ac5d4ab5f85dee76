import { replaceRoot, rewriteCss } from "../reader/css.js";
import { HTML_NAMESPACE, SVG_NAMESPACE, XML_NAMESPACE } from "../reader/namespaces.js";
import { textOf, type TreeElement } from "../reader/tree.js";
import type { SvgRemoval } from "../types.js";

const ROOT_ATTRIBUTE = "data-knurl-root";

let inert: Document;

export interface Sheet {
  css: string;
  media?: string;
}

export type Purifier = (root: Element) => SvgRemoval[];

/**
 * Geometry and paint, which are nearly all of a drawing. DOMPurify allows them whatever their value,
 * and their CSS has been checked already, so they are set after it has run and cost it no time.
 */
const DRAWS =
  /^(d|points|transform|[cr]?[xy][12]?|r|width|height|offset|opacity|style|(fill|stroke|stop)(-[a-z]+)?)$/;

const SHAPE = /^(path|rect|circle|ellipse|line|polyline|polygon|stop)$/;

/** A shape with nothing in it or on it for DOMPurify to judge. It too is added afterwards. */
function isBareShape({ name, html, attributes, children }: TreeElement): boolean {
  for (const key in attributes) if (!DRAWS.test(key)) return false;
  return !html && SHAPE.test(name) && children.length === 0;
}

function setAttributes(element: Element, { attributes }: TreeElement, draws: boolean): void {
  for (const name in attributes) {
    if (DRAWS.test(name) !== draws) continue;
    const value = attributes[name] ?? "";
    if (name === "style") (element as SVGElement).style.cssText = value;
    else if (name.startsWith("xml:")) element.setAttributeNS(XML_NAMESPACE, name, value);
    else element.setAttribute(name, value);
  }
}

function drawShapes(shapes: TreeElement[], placeholder: Element): void {
  for (const node of shapes) {
    const shape = inert.createElementNS(SVG_NAMESPACE, node.name);
    setAttributes(shape, node, true);
    placeholder.before(shape);
  }
  placeholder.remove();
}

function toSheet(style: TreeElement): Sheet {
  const css = rewriteCss(textOf(style), ({ tokens, end }) =>
    end === "{" ? replaceRoot(tokens, `[${ROOT_ATTRIBUTE}]`) : tokens,
  );
  return { css, media: style.attributes.media };
}

/**
 * Makes a tree's DOM in a document where nothing loads or runs. Styles go through the CSSOM, which
 * a Content Security Policy allows, and never through a style element or attribute.
 */
export function build(root: TreeElement, purify: Purifier | undefined) {
  inert ??= document.implementation.createHTMLDocument();
  const sheets: Sheet[] = [];
  const built = new Map<Element, TreeElement>();
  /** Each run of bare shapes, by the empty group that keeps its place. */
  const runs = new Map<Element, TreeElement[]>();

  function toElement(node: TreeElement): Element {
    const isStyle = node.name === "style";
    // Something unseen keeps a style element's place, for selectors such as :nth-child().
    const name = isStyle ? (node.html ? "wbr" : "metadata") : node.name;
    const element = inert.createElementNS(node.html ? HTML_NAMESPACE : SVG_NAMESPACE, name);
    if (isStyle) {
      sheets.push(toSheet(node));
      return element;
    }
    built.set(element, node);
    setAttributes(element, node, false);
    let run: TreeElement[] | undefined;
    for (const child of node.children) {
      if (child.type === "element" && isBareShape(child)) {
        if (!run) runs.set(element.appendChild(createSvg(element, "g")), (run = []));
        run.push(child);
      } else {
        element.append(child.type === "text" ? child.value : toElement(child));
        run = undefined;
      }
    }
    return element;
  }

  // The size is set wherever the drawing is shown.
  const { width, height, ...attributes } = root.attributes;
  const template = toElement({ ...root, attributes }) as SVGSVGElement;
  const purified = purify?.(template) ?? [];
  for (const [element, node] of built) setAttributes(element, node, true);
  for (const [placeholder, shapes] of runs) drawShapes(shapes, placeholder);
  template.setAttribute(ROOT_ATTRIBUTE, "");
  return { template, sheets, purified };
}

/** An SVG element for the same document as `near`. */
export function createSvg(near: Element, name: string, attributes: Record<string, string> = {}) {
  const element = near.ownerDocument.createElementNS(SVG_NAMESPACE, name) as SVGGraphicsElement;
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

/** A childless element of another kind that passes on the same inherited styles. */
export function recast(source: SVGElement, name: string): SVGGraphicsElement {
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
