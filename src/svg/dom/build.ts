import { replaceRoot, rewriteCss } from "../reader/css.js";
import { HTML_NAMESPACE, SVG_NAMESPACE, XML_NAMESPACE } from "../reader/namespaces.js";
import { textOf, type TreeElement } from "../reader/tree.js";

export const ROOT_ATTRIBUTE = "data-knurl-root";

export interface Sheet {
  css: string;
  media?: string;
}

/**
 * Makes a tree's DOM in a document where nothing loads or runs. Styles go through the CSSOM, which
 * a Content Security Policy allows, and never through a style element or attribute.
 */
export function build(root: TreeElement): { template: SVGSVGElement; sheets: Sheet[] } {
  const inert = document.implementation.createHTMLDocument();
  const sheets: Sheet[] = [];

  function toElement(node: TreeElement): Element {
    if (node.name === "style") {
      const css = rewriteCss(textOf(node), ({ tokens, end }) =>
        end === "{" ? replaceRoot(tokens, `[${ROOT_ATTRIBUTE}]`) : tokens,
      );
      sheets.push({ css, media: node.attributes.media });
      // It keeps its place, for selectors such as :nth-child().
      return node.html
        ? inert.createElement("span")
        : inert.createElementNS(SVG_NAMESPACE, "metadata");
    }
    const element = inert.createElementNS(node.html ? HTML_NAMESPACE : SVG_NAMESPACE, node.name);
    for (const name in node.attributes) {
      const value = node.attributes[name] ?? "";
      if (name === "style") (element as SVGElement).style.cssText = value;
      else if (name.startsWith("xml:")) element.setAttributeNS(XML_NAMESPACE, name, value);
      else element.setAttribute(name, value);
    }
    for (const child of node.children) {
      element.append(child.type === "text" ? child.value : toElement(child));
    }
    return element;
  }

  // The size is set wherever the drawing is shown.
  const { width, height, ...attributes } = root.attributes;
  const template = toElement({ ...root, attributes }) as SVGSVGElement;
  template.setAttribute(ROOT_ATTRIBUTE, "");
  return { template, sheets };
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
