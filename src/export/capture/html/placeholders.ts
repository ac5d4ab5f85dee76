// The DOM cannot measure `::before` and `::after`. Real elements with the same style replace them
// while they are measured, and are removed before the browser paints.
import { styleOf } from "../capture.js";

export interface Pseudo {
  host: Element;
  name: "::before" | "::after";
  text: string;
}

const PLACEHOLDER = "knurl-stand-in";
const markOf = (name: Pseudo["name"]) => `data-knurl-${name.slice("::".length)}`;

/** Takes a pseudo-element out of the flow. Hiding it would restart its animations. */
const outOfFlowRule = (name: Pseudo["name"]) =>
  `[${markOf(name)}]${name}{position:absolute!important} ${PLACEHOLDER}${name}{content:none!important}`;

/** The computed values already include the effect of these properties. */
const NOT_COPIED = /^(--|content$|animation|transition|counter-|view-transition)/;

function createPlaceholder({ host, name, text }: Pseudo): HTMLElement {
  const placeholder = host.ownerDocument.createElement(PLACEHOLDER);
  const style = styleOf(host, name);
  for (const property of style) {
    if (NOT_COPIED.test(property)) continue;
    placeholder.style.setProperty(property, style.getPropertyValue(property), "important");
  }
  placeholder.dataset.standsFor = `<${host.localName}>'s ${name}`;
  placeholder.textContent = text;
  return placeholder;
}

/**
 * Calls `read` while the page has a placeholder for each pseudo-element, passed in the same order.
 */
export function withPlaceholders(
  pseudos: Pseudo[],
  read: (placeholders: HTMLElement[]) => void,
): void {
  const view = pseudos[0]?.host.ownerDocument.defaultView;
  if (!view) return;
  const placeholders = pseudos.map(createPlaceholder);
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(outOfFlowRule("::before") + outOfFlowRule("::after"));
  const roots = new Set(pseudos.map(({ host }) => host.getRootNode() as Document | ShadowRoot));
  try {
    for (const root of roots) root.adoptedStyleSheets.push(sheet);
    for (const [index, { host, name }] of pseudos.entries()) {
      host.setAttribute(markOf(name), "");
      const insert = name === "::before" ? "prepend" : "append";
      (host.shadowRoot ?? host)[insert](placeholders[index] ?? "");
    }
    read(placeholders);
  } finally {
    for (const placeholder of placeholders) placeholder.remove();
    for (const { host, name } of pseudos) host.removeAttribute(markOf(name));
    for (const root of roots) {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== sheet);
    }
  }
}
