import { SVG_NAMESPACE } from "../../../svg/reader/namespaces.js";
import { escapeXml, formatNumber, group, tag, type Attributes } from "../../xml.js";
import { styleOf, type Capture } from "../capture.js";
import { registerFont, shownText } from "../text.js";
import { chooseAmong } from "./conditions.js";
import { currentGeometry, currentTransform } from "./geometry.js";
import {
  initialPresentation,
  isPresentation,
  presentationAttributes,
  readPresentation,
  resetAttributes,
  styleAttribute,
  type Presentation,
} from "./presentation.js";
import { createReferences, type Definition, type References } from "./references.js";

interface SvgContext {
  capture: Capture;
  references: References;
  /** Draws the HTML in a `foreignObject` as shapes and text. */
  captureForeign: (element: SVGForeignObjectElement) => string;
  /** The presentation that the element inherits from its parent in the file. */
  inherited: Presentation;
  /** Set inside a definition, which the page does not draw where it stands. */
  definition?: Definition;
}

/**
 * Definitions are added when something refers to them. The other elements have already had their
 * effect.
 */
const NOT_DRAWN =
  /^(defs|symbol|\w+Gradient|pattern|clipPath|mask|marker|filter|style|script|metadata|animate\w*|set|view)$/;
const NOT_COPIED =
  /^(on|data-|aria-|xmlns|font|transform|required|(?!xml:)\w+:|(id|class|style|role|tabindex|href|color|display|overflow|pathLength|systemLanguage)$)/;
const HAS_VIEWPORT = /^(svg|symbol|marker|pattern)$/;
const HAS_UNITS = /^(\w+Gradient|pattern|clipPath|mask|marker|filter)$/;
const IS_PAINT = /^(\w+Gradient|pattern)$/;
const IS_NOTE = /^(title|desc)$/;

function withReferences(values: Presentation, from: Element, context: SvgContext): Attributes {
  const localise = (value: string) =>
    // A paint may have a fallback colour after its URL.
    value
      .replace(/url\((?:"((?:\\.|[^"\\])*)"|([^)]*))\)/g, (_, quoted?: string, bare = "") => {
        const url = quoted?.replace(/\\(.)/g, "$1") ?? bare;
        const id = context.references.idFor(url, from, context.definition);
        return id ? `url(#${id})` : "";
      })
      .trim() || "none";
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, localise(value)]));
}

/** Few programs read `pathLength`, so dashes are given in real lengths. */
function scaleDashes(element: Element, values: Presentation) {
  const stated = Number(element.getAttribute("pathLength"));
  if (!stated || !("getTotalLength" in element)) return;
  const scale = (element as SVGGeometryElement).getTotalLength() / stated;
  const scaled = (dash: string) => formatNumber(Number(dash) * scale);
  for (const name of ["stroke-dasharray", "stroke-dashoffset"]) {
    values[name] = (values[name] ?? "").replace(/[\d.]+/g, scaled);
  }
}

function captureChildren(element: Element, context: SvgContext): string {
  const holdsText = /^(text|tspan|textPath|a|title|desc)$/.test(element.localName);
  const isChosen = chooseAmong(element);
  const parts = Array.from(element.childNodes, (node) => {
    if (node.nodeType === Node.ELEMENT_NODE) {
      const child = node as Element;
      if (child.namespaceURI !== SVG_NAMESPACE || NOT_DRAWN.test(child.localName)) return "";
      const isHidden = styleOf(child).display === "none" && !IS_NOTE.test(child.localName);
      return isChosen(child) && !isHidden ? captureElement(child, context) : "";
    }
    if (!holdsText || node.nodeType === Node.COMMENT_NODE) return "";
    const text = shownText(node.textContent ?? "", styleOf(element));
    registerFont(context.capture, styleOf(element), text);
    return escapeXml(text);
  });
  return parts.join("");
}

function ownAttributes(element: Element, { capture, definition }: SvgContext): Attributes {
  const { id, localName } = element;
  const style = styleOf(element);
  const keepsId = id && !definition && !capture.ids.has(id) && !id.startsWith("knurl-");
  if (keepsId) capture.ids.add(id);
  const copied = Array.from(element.attributes)
    .map(({ name, value }) => [name, value] as const)
    .filter(([name]) => /^[\w-]+$|^xml:/.test(name) && !NOT_COPIED.test(name));
  const written = Object.entries({ ...Object.fromEntries(copied), ...currentGeometry(element) });
  const keepsSpaces =
    /^(text|tspan|textPath)$/.test(localName) && /^(pre|break)/.test(style.whiteSpace);
  // A paint server's transform is in the units of the shape that uses it, so its origin is kept
  // apart.
  const keepsOrigin = IS_PAINT.test(localName) && style.transformOrigin !== "0px 0px";
  return {
    id: keepsId ? id : undefined,
    ...Object.fromEntries(
      written.filter(([name, value]) => !isPresentation(name) && !value.includes("var(")),
    ),
    transform: localName === "svg" ? undefined : currentTransform(element, !definition),
    "transform-origin": keepsOrigin ? style.transformOrigin : undefined,
    overflow:
      HAS_VIEWPORT.test(localName) && /visible|auto/.test(style.overflow) ? "visible" : undefined,
    style: styleAttribute(element),
    ...(keepsSpaces && { "xml:space": "preserve" }),
  };
}

function captureForeignObject(element: Element, attributes: Attributes, context: SvgContext) {
  if (context.definition && element.getClientRects().length === 0) {
    context.capture.warn("content", "A <foreignObject> inside a definition was left out.");
  }
  const { id, transform, opacity, "clip-path": clip, mask, filter, style } = attributes;
  const content = context.captureForeign(element as SVGForeignObjectElement);
  const effects = { id, transform, opacity, "clip-path": clip, mask, filter, style };
  return group({ ...effects, ...resetAttributes(context.inherited) }, content);
}

/** An SVG element as it looks now, with its styles as attributes. `overrides` replace its own. */
function captureElement(element: Element, context: SvgContext, overrides?: Attributes): string {
  const { localName: name } = element;
  if (IS_NOTE.test(name)) return tag(name, {}, captureChildren(element, context));
  const values = readPresentation(element);
  scaleDashes(element, values);
  const own = presentationAttributes(element, values, context.inherited);
  const attributes = {
    ...ownAttributes(element, context),
    ...withReferences(own, element, context),
    ...overrides,
  };
  if (name === "foreignObject") return captureForeignObject(element, attributes, context);

  const url = (element as Partial<SVGUseElement>).href?.animVal;
  if (url && (name === "image" || (name === "feImage" && !url.startsWith("#")))) {
    return context.capture.image(name, attributes, url);
  }
  if (url && name === "a") {
    attributes["xlink:href"] = /^(https?|mailto):/i.test(url) ? url : undefined;
  } else if (url) {
    const id = context.references.idFor(url, element, context.definition);
    attributes["xlink:href"] = id && `#${id}`;
  }
  const inherited = { ...context.inherited, ...own };
  const children = captureChildren(element, { ...context, inherited });
  if (name === "svg" && !(element as SVGElement).ownerSVGElement) {
    // On an outer `svg` these are measured in pixels, not in the units of its view box.
    const { filter, mask, "clip-path": clip, ...others } = attributes;
    return group({ filter, mask, "clip-path": clip }, tag(name, others, children));
  }
  return tag(name === "switch" ? "g" : name, attributes, children);
}

/**
 * A percentage in a gradient or a pattern, stated or default, is relative to the `svg` that holds
 * it.
 */
function inOwnViewport(element: Element, markup: string): string {
  const svg = (element as SVGElement).ownerSVGElement;
  const isRelative = HAS_UNITS.test(element.localName) && /%|userSpaceOnUse/.test(markup);
  if (!svg || !isRelative) return markup;
  const view = svg.viewBox.animVal;
  const width = view?.width || svg.clientWidth || svg.width.animVal.value;
  const height = view?.height || svg.clientHeight || svg.height.animVal.value;
  return width > 0 && height > 0 ? tag("svg", { width, height }, markup) : markup;
}

/** Captures the drawings of one picture, which share their definitions. */
export function createDrawings(capture: Capture, captureForeign: SvgContext["captureForeign"]) {
  const references = createReferences(capture);
  const shared = { capture, references, captureForeign };
  return {
    /** An outer `svg`, with `overrides` in place of its own attributes. */
    capture: (svg: Element, overrides: Attributes) =>
      captureElement(svg, { ...shared, inherited: initialPresentation() }, overrides),

    defineAll: () =>
      references.defineAll((element, definition, inherited) => {
        const context = { ...shared, inherited, definition };
        const markup = captureElement(element, context, { id: definition.id });
        capture.definitions.push(inOwnViewport(element, markup));
      }),
  };
}

export type Drawings = ReturnType<typeof createDrawings>;
