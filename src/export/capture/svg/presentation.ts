import { formatNumber } from "../../xml.js";
import { styleOf } from "../capture.js";
import { plainColor } from "../color.js";
import { declarationsOf, fontDeclarations } from "../text.js";

/** Presentation attributes by name. */
export type Presentation = Record<string, string>;

// Each table gives the initial values in an SVG file. "" means that there is none.
const INHERITED: Presentation = {
  fill: "#000000",
  "fill-opacity": "1",
  "fill-rule": "nonzero",
  stroke: "none",
  "stroke-opacity": "1",
  "stroke-width": "1",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
  "stroke-miterlimit": "4",
  "stroke-dasharray": "none",
  "stroke-dashoffset": "0",
  "marker-start": "none",
  "marker-mid": "none",
  "marker-end": "none",
  "clip-rule": "nonzero",
  "paint-order": "normal",
  "shape-rendering": "auto",
  "image-rendering": "auto",
  "color-interpolation": "sRGB",
  "color-interpolation-filters": "linearRGB",
  "font-size": "",
  visibility: "visible",
};

const INHERITED_BY_TEXT: Presentation = {
  "font-family": "",
  "font-style": "normal",
  "font-weight": "400",
  "letter-spacing": "normal",
  "word-spacing": "0",
  "text-anchor": "start",
  "text-rendering": "auto",
  "dominant-baseline": "auto",
  "writing-mode": "horizontal-tb",
  direction: "ltr",
};

const NOT_INHERITED: Presentation = {
  opacity: "1",
  "clip-path": "none",
  mask: "none",
  "mask-type": "luminance",
  filter: "none",
  "stop-color": "#000000",
  "stop-opacity": "1",
  "flood-color": "#000000",
  "flood-opacity": "1",
  "lighting-color": "#ffffff",
  "vector-effect": "none",
  "text-decoration": "none",
  "baseline-shift": "baseline",
  "alignment-baseline": "auto",
};

/** These properties have no presentation attribute. */
const STYLE_ONLY: Presentation = {
  "mix-blend-mode": "normal",
  isolation: "auto",
};

const LONGHANDS: Presentation = { mask: "mask-image", "text-decoration": "text-decoration-line" };
/** CSS gives these in lower case, and SVG readers want them as the specification has them. */
const KEYWORDS = [
  "crispEdges",
  "geometricPrecision",
  "optimizeSpeed",
  "optimizeLegibility",
  "linearRGB",
  "sRGB",
];
const COLORS = ["fill", "stroke", "stop-color", "flood-color", "lighting-color"];

export const initialPresentation = (): Presentation => ({ ...INHERITED, ...INHERITED_BY_TEXT });

export const isPresentation = (name: string): boolean =>
  name in INHERITED || name in INHERITED_BY_TEXT || name in NOT_INHERITED;

const NAMES = /* @__PURE__ */ Object.keys({ ...INHERITED, ...INHERITED_BY_TEXT, ...NOT_INHERITED });

/** An element's computed presentation. */
export function readPresentation(element: Element): Presentation {
  const style = styleOf(element);
  const values: Presentation = {};
  for (const name of NAMES) {
    let value = style.getPropertyValue(LONGHANDS[name] ?? name);
    if (/^currentcolor$/i.test(value)) value = style.color;
    if (/^[-\d.]/.test(value)) value = value.replaceAll("px", "");
    // Engines spell these two's initial values in different ways.
    if (/^(baseline-shift 0|alignment-baseline baseline)$/.test(`${name} ${value}`)) continue;
    values[name] = KEYWORDS.find((keyword) => keyword.toLowerCase() === value) ?? value;
  }
  for (const name of COLORS) {
    const { color, alpha } = plainColor(values[name] ?? "");
    const opacity = `${name.replace("-color", "")}-opacity`;
    values[name] = color;
    if (values[opacity]) values[opacity] = formatNumber(Number(values[opacity]) * alpha);
  }
  return values;
}

/** The attributes that give an element these values when it inherits `inherited` from its parent. */
export function presentationAttributes(
  element: Element,
  values: Presentation,
  inherited: Presentation,
): Presentation {
  const drawsText = /^(text|tspan|textPath|use)$/.test(element.localName);
  const attributes: Presentation = {};
  for (const name of NAMES) {
    if (!drawsText && name in INHERITED_BY_TEXT) continue;
    const value = values[name];
    if (value && value !== (NOT_INHERITED[name] ?? inherited[name])) attributes[name] = value;
  }
  return attributes;
}

/** The attributes that reset everything that is inherited from a parent. */
export function resetAttributes(inherited: Presentation): Presentation {
  const changed = Object.entries(initialPresentation()).filter(
    ([name, initial]) => initial && inherited[name] !== initial,
  );
  return Object.fromEntries(changed);
}

/** The `style` attribute, for the properties that have no presentation attribute. */
export function styleAttribute(element: Element): string | undefined {
  const style = styleOf(element);
  const font = /^(text|tspan|textPath)$/.test(element.localName)
    ? [...fontDeclarations(style), ...declarationsOf(style, { "text-shadow": "none" })]
    : [];
  return [...declarationsOf(style, STYLE_ONLY), ...font].join(";") || undefined;
}
