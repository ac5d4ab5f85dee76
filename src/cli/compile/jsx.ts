import { isBlank, parseCss, valueOf } from "../../svg/reader/css.js";
import { textOf, type TreeElement, type TreeText } from "../../svg/reader/tree.js";
import { attributeLiteral, cssLiteral, keyLiteral, stringLiteral } from "./literals.js";
import { camelCase, reactAttribute } from "./reactNames.js";

/** Old HTML that browsers draw and drawing tools write, but that React's types lack. */
export const UNTYPED_ELEMENT = /^(font|nobr|strike|tt)$/;
const VOID_ELEMENT = /^(br|col|hr|img|wbr)$/;
/** React warns of text here, even of white space. */
const TABLE_PART = /^(table|thead|tbody|tfoot|tr|colgroup)$/;
const MAX_INDENT = 40;

export const aliasOf = (element: string): string => `Html_${element}`;

/** The entries of an element's style object, as code. A style object cannot hold `!important`. */
export function styleEntries({ attributes }: TreeElement): string[] {
  const styles = new Map<string, string>();
  // React 18 and 19 spell this attribute differently, but agree on the property.
  const origin = attributes["transform-origin"]?.replace(/\d(?=\s|$)/g, "$&px");
  if (origin) styles.set("transformOrigin", origin);

  for (const { tokens, name, parent, end } of parseCss(attributes.style ?? "")) {
    const colon = tokens.indexOf(":");
    if (colon < 0 || parent !== undefined || end === "{") continue;
    // An editor's own properties, such as -inkscape-font-specification, mean nothing to a browser.
    if (!/^(--.+|(-webkit-|-moz-)?[a-z][a-z-]*)$/.test(name)) continue;
    const written = valueOf(tokens.find((token) => !isBlank(token)) ?? "");
    const key = name.startsWith("--") ? written : camelCase(name);
    const value = tokens
      .slice(colon + 1)
      .filter((token) => token !== "/**/")
      .join("");
    // Deleting first keeps a repeated property after any shorthand that came between.
    styles.delete(key);
    styles.set(key, value.replace(/!\s*important\s*$/i, "").trim());
  }
  return [...styles].map(([key, value]) => `${keyLiteral(key)}: ${stringLiteral(value)}`);
}

/** React's types know fewer properties and values than a browser does. */
const unchecked = (entries: string[]) => `{ ${entries.join(", ")} } as object`;

export const writeStyle = (entries: string[]): string[] =>
  entries.length > 0 ? [`style={${unchecked(entries)}}`] : [];

/** All attributes but the style. */
export function writeAttributes(element: TreeElement): string[] {
  const typed: string[] = [];
  const untyped: string[] = [];
  for (const [name, value] of Object.entries(element.attributes)) {
    const prop = reactAttribute(element, name);
    if (prop?.isTyped) typed.push(`${prop.name}=${attributeLiteral(value)}`);
    else if (prop) untyped.push(`${keyLiteral(prop.name)}: ${stringLiteral(value)}`);
  }
  return untyped.length > 0 ? [...typed, `{...(${unchecked(untyped)})}`] : typed;
}

/** Adds a node's lines. Element names are safe, since the sanitiser allows only those it lists. */
export function writeNode(node: TreeElement | TreeText, depth: number, lines: string[]): void {
  const indent = "  ".repeat(Math.min(depth, MAX_INDENT));
  if (node.type === "text") {
    lines.push(`${indent}{${stringLiteral(node.value)}}`);
    return;
  }

  const tag = UNTYPED_ELEMENT.test(node.name) ? aliasOf(node.name) : node.name;
  const head = `${indent}<${[tag, ...writeAttributes(node), ...writeStyle(styleEntries(node))].join(" ")}`;
  const children = node.children.filter((child) => child.type !== "text" || !TABLE_PART.test(tag));

  if (tag === "style" || tag === "title") {
    const literal = tag === "style" ? cssLiteral : stringLiteral;
    lines.push(`${head}>{${literal(textOf(node))}}</${tag}>`);
  } else if (children.length === 0 || VOID_ELEMENT.test(tag)) {
    lines.push(`${head} />`);
  } else {
    lines.push(`${head}>`);
    for (const child of children) writeNode(child, depth + 1, lines);
    lines.push(`${indent}</${tag}>`);
  }
}
