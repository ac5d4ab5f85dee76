import { construct, type Styles } from "./styles.js";

/** As in an `<img>`, a drawing inherits nothing from the page, but for the few things named here. */
const HOST_STYLE = `all:initial;direction:ltr;color:inherit;color-scheme:inherit;
  visibility:inherit;cursor:inherit;pointer-events:inherit;user-select:inherit;
  -webkit-user-select:inherit;contain:strict`;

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

/**
 * Creates the element that clips the picture. The file's CSS cannot target it, because that is in a
 * nested shadow root. The page's CSS cannot override it, because important `:host` rules win.
 */
export function createBox(page: Document, style: string): ShadowRoot {
  const host = page.createElement("span");
  // Nor does the page's language choose the drawing's fonts.
  host.lang = "";
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = hostSheet(page, style);
  return root;
}

/** Where a file's elements, ids and rules live. Its rules reach this root's host, and no further. */
export function createScope(box: ShadowRoot): ShadowRoot {
  const host = box.appendChild(box.ownerDocument.createElement("span"));
  host.style.display = "contents";
  return host.attachShadow({ mode: "open" });
}

/** Puts a drawing in the page, invisibly, so that it can be measured. Returns a way to remove it. */
export function mountOffscreen(svg: SVGSVGElement, styles: Styles): () => void {
  const box = createBox(document, "position:fixed;top:0;left:0");
  const scope = createScope(box);
  const releaseStyles = styles.apply(scope, "light");
  // A trusted file's scripts run where it is shown, and not each time that it is measured.
  for (const script of svg.querySelectorAll("script")) script.remove();
  scope.append(svg);
  document.documentElement.append(box.host);
  return () => {
    box.host.remove();
    releaseStyles();
  };
}

/** Mounts a drawing offscreen for the duration of `measure`. */
export function withOffscreenLayout<T>(
  svg: SVGSVGElement,
  styles: Styles,
  measure: () => T,
  mount = mountOffscreen,
): T {
  const unmount = mount(svg, styles);
  try {
    return measure();
  } finally {
    unmount();
  }
}

/** The DOMs that tests run in have SVG elements, but cannot lay them out or animate them. */
export const hasLayout = (svg: SVGSVGElement): boolean =>
  typeof svg.getBBox === "function" && typeof FontFace !== "undefined";
