import type { TreeElement } from "./tree.js";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
export const HTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const XLINK_NAMESPACE = "http://www.w3.org/1999/xlink";

/** Namespaces by the attribute that declares them, such as `xmlns:xlink`. */
export type Scope = Record<string, string | undefined>;

/** The declarations that are often missing from files meant to be pasted into HTML. */
export const ASSUMED_SCOPE: Scope = { "xmlns:xlink": XLINK_NAMESPACE, "xmlns:svg": SVG_NAMESPACE };

const isDeclaration = (name: string) => name === "xmlns" || name.startsWith("xmlns:");

export function extendScope(outer: Scope, attributes: Record<string, string>): Scope {
  let scope = outer;
  for (const name in attributes) {
    if (!isDeclaration(name)) continue;
    if (scope === outer) scope = Object.create(outer) as Scope;
    scope[name] = attributes[name];
  }
  return scope;
}

function resolveAttributes(written: Record<string, string>, scope: Scope) {
  const attributes: Record<string, string> = {};
  for (const name in written) {
    const value = written[name] ?? "";
    const colon = name.indexOf(":");
    if (colon < 0) {
      if (name !== "xmlns") attributes[name] = value;
    } else if (name === "xml:space" || name === "xml:lang") {
      attributes[name] = value;
    } else if (scope[`xmlns:${name.slice(0, colon)}`] === XLINK_NAMESPACE) {
      if (name.slice(colon) === ":href") attributes.href ??= value;
    }
  }
  // DOMPurify trims values. Doing it first means that the limits follow the same references.
  if (attributes.id) attributes.id = attributes.id.trim();
  if (attributes.href) attributes.href = attributes.href.trim();
  if (attributes.attributeName === "xlink:href") attributes.attributeName = "href";
  return attributes;
}

/** An SVG or HTML element. Those of other namespaces, such as Inkscape's, draw nothing. */
export function resolveElement(
  tag: string,
  written: Record<string, string>,
  scope: Scope,
  parent: TreeElement | undefined,
): TreeElement | undefined {
  const colon = tag.indexOf(":");
  const name = tag.slice(colon + 1);
  let namespace = colon < 0 ? scope.xmlns || SVG_NAMESPACE : scope[`xmlns:${tag.slice(0, colon)}`];
  if (colon < 0 && !written.xmlns) {
    if (name === "svg" && parent) namespace = SVG_NAMESPACE;
    else if (parent?.html || parent?.name === "foreignObject") namespace = HTML_NAMESPACE;
    else if (parent) namespace = namespace === HTML_NAMESPACE ? SVG_NAMESPACE : namespace;
  }
  const html = namespace === HTML_NAMESPACE;
  if (!html && namespace !== SVG_NAMESPACE) return undefined;
  const attributes = resolveAttributes(written, scope);
  const element: TreeElement = { type: "element", name, html, attributes, children: [] };
  const label = (written["inkscape:label"] ?? written["serif:id"])?.trim();
  if (label) element.label = label;
  return element;
}
