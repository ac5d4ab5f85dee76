import { createElement, type ReactNode } from "react";
import type { Theme } from "../../components/theme-provider/types.js";
import type { ColorScheme } from "../../theme/tokens.js";
import { statedSize, svgDocument, toRect, type Drawing, type SvgFileOptions } from "../document.js";
import { resolveVariables } from "../variables.js";
import { attributeMarkup, tag } from "../xml.js";
import { rewriteThemed, type Place, type Root } from "./scene.js";
import { withTheme, type Scope } from "./scope.js";

export interface GenerateSvgOptions extends SvgFileOptions {
  /**
   * A colour scheme, or a theme from `createTheme`.
   * @default "light"
   */
  theme?: ColorScheme | Theme;
}

const NOT_KEPT = new Set(["xmlns", "xmlnsXlink", "xmlns:xlink", "aria-hidden"]);

type Markup = (element: ReactNode) => string;

/** The markup of an `svg` element's attributes, as React writes them. */
function attributesOf(props: object, toMarkup: Markup): string {
  return toMarkup(createElement("svg", props)).slice("<svg".length, -"></svg>".length);
}

/** The content of the `svg` element in `markup` that has these props. */
function contentOf(markup: string, props: object, toMarkup: Markup): string {
  // React puts resource hints, such as an image's preload link, before the element.
  const startTag = `<svg${attributesOf(props, toMarkup)}>`;
  return markup.slice(markup.indexOf(startTag) + startTag.length, markup.lastIndexOf("</svg>"));
}

/** The file's root replaces a scene's own, and takes over its size and its other attributes. */
function takeOverRoot(
  markup: string,
  props: Root["props"],
  scope: Scope,
  toMarkup: Markup,
): Drawing {
  const { dangerouslySetInnerHTML, ...written } = props;
  const { width, height, viewBox, x, y, overflow, ...others } = written;
  const kept = Object.fromEntries(Object.entries(others).filter(([name]) => !NOT_KEPT.has(name)));
  return {
    ...statedSize({ width: String(width), height: String(height) }),
    viewBox: viewBox ? toRect(String(viewBox)) : undefined,
    attributes: attributesOf({ ...kept, color: others.color ?? textColor(scope) }, toMarkup),
    content: contentOf(markup, written, toMarkup),
  };
}

/** What `currentColor` would have been on a page. */
const textColor = (scope: Scope) => resolveVariables("var(--knurl-text)", scope);

async function render(scene: ReactNode, scope: Scope): Promise<Drawing> {
  // Next.js refuses a static import of this in server code. Browsers also load it only when needed.
  const { renderToStaticMarkup: toMarkup } = await import("react-dom/server");
  const awaited: Place["pass"]["awaited"] = new Map();
  for (;;) {
    const pass: Place["pass"] = { roots: [], pending: [], awaited };
    const tree = createElement("svg", null, rewriteThemed(scene, { scope, pass, path: "" }));
    const content = contentOf(toMarkup(tree), {}, toMarkup);
    const [root, ...otherRoots] = pass.roots;
    if (pass.pending.length > 0) await Promise.all(pass.pending);
    else if (root?.name === "svg" && otherRoots.length === 0) {
      return takeOverRoot(content, root.props, scope, toMarkup);
    } else return { content, attributes: attributeMarkup({ color: textColor(scope) }) };
  }
}

/** Renders a React element to the text of a standalone SVG file. It needs no DOM. */
export async function generateSvg(
  scene: ReactNode,
  { theme, background, ...options }: GenerateSvgOptions = {},
): Promise<string> {
  if (background === "page") {
    throw new TypeError(
      'Knurl: generateSvg has no page. Give `background` a colour, such as "var(--knurl-surface)".',
    );
  }
  const scope = withTheme(undefined, typeof theme === "string" ? { mode: theme } : theme);
  const drawing = await render(scene, scope);
  if (options.viewBox && !drawing.viewBox && drawing.width) {
    // Percentages must go on referring to the drawing's own size.
    const { width, height, content } = drawing;
    drawing.content = tag("svg", { width, height, overflow: "visible" }, content);
  }
  return svgDocument(drawing, {
    ...options,
    background: background && resolveVariables(background, scope),
  });
}
