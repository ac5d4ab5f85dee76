import { construct, type Styles } from "./styles.js";

/** As in an `<img>`, a drawing inherits nothing from the page, but for the few things named here. */
const HOST_STYLE = `all:initial;direction:ltr;color:inherit;color-scheme:inherit;
  visibility:inherit;cursor:inherit;pointer-events:inherit;user-select:inherit;contain:strict`;

const hostSheets = /* @__PURE__ */ new WeakMap<Document, Record<string, CSSStyleSheet[]>>();

/** Hosts that share a sheet share one resolved `all`, where inline styles would each cost as much. */
function hostSheet(page: Document, style: string): CSSStyleSheet[] {
  const known = hostSheets.get(page) ?? {};
  hostSheets.set(page, known);
  // Important, or the page's rules for a span would win.
  return (known[style] ??= construct(
    { css: `:host{${`${HOST_STYLE};${style};`.replaceAll(";", "!important;")}}` },
    page,
  ));
}

export interface Shadow {
  host: HTMLElement;
  root: ShadowRoot;
  remove(): void;
}

/** A box at the end of `parent` that keeps a drawing's ids, rules and paint to itself. */
export function createShadow(parent: Element, styles: Styles, hostStyle: string): Shadow {
  const host = parent.ownerDocument.createElement("span");
  // Nor does the page's language choose the drawing's fonts.
  host.lang = "";
  const root = host.attachShadow({ mode: "open" });
  const release = styles.apply(root);
  root.adoptedStyleSheets.push(...hostSheet(parent.ownerDocument, hostStyle));
  parent.append(host);
  return {
    host,
    root,
    remove() {
      host.remove();
      release();
    },
  };
}

/** Lays a drawing out unseen, for just as long as `measure` takes. */
export function onStage<T>(svg: SVGSVGElement, styles: Styles, measure: () => T): T {
  const stage = createShadow(document.documentElement, styles, "position:fixed;top:0;left:0");
  try {
    // A trusted file's scripts run where it is shown, and not each time that it is measured.
    for (const script of svg.querySelectorAll("script")) script.remove();
    stage.root.append(svg);
    return measure();
  } finally {
    stage.remove();
  }
}

/** jsdom, for one, has SVG elements but cannot lay them out or animate them. */
export const hasLayout = (svg: SVGSVGElement): boolean => typeof svg.getBBox === "function";
