import { words, type TreeElement } from "../../svg/reader/tree.js";

/** Attributes with a hyphen or a colon that React spells in camel case. */
const CAMEL_CASED = words(`
  alignment-baseline baseline-shift clip-path clip-rule color-interpolation
  color-interpolation-filters color-profile color-rendering dominant-baseline enable-background
  fill-opacity fill-rule flood-color flood-opacity font-family font-size font-size-adjust
  font-stretch font-style font-variant font-weight glyph-orientation-horizontal
  glyph-orientation-vertical image-rendering letter-spacing lighting-color marker-end marker-mid
  marker-start paint-order pointer-events shape-rendering stop-color stop-opacity stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width
  text-anchor text-decoration text-rendering unicode-bidi vector-effect word-spacing writing-mode
  xml:lang xml:space`);

/** Attributes that React's types know under the same name. */
const UNCHANGED = words(`
  accumulate additive amplitude attributeName attributeType azimuth baseFrequency begin bias by
  calcMode clip clipPathUnits color cursor cx cy d diffuseConstant direction display divisor dur dx
  dy edgeMode elevation end exponent fill filter filterUnits from fx fy gradientTransform
  gradientUnits height href id in in2 intercept k1 k2 k3 k4 kernelMatrix kernelUnitLength keyPoints
  keySplines keyTimes lang lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth mask
  maskContentUnits maskUnits max media method min mode numOctaves offset opacity operator order
  orient overflow path pathLength patternContentUnits patternTransform patternUnits points pointsAtX
  pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits r radius refX refY
  repeatCount repeatDur requiredExtensions requiredFeatures restart result role rotate rx ry scale
  seed slope spacing specularConstant specularExponent spreadMethod startOffset stdDeviation
  stitchTiles stroke surfaceScale systemLanguage tableValues targetX targetY textLength to transform
  type values viewBox visibility width x x1 x2 xChannelSelector y y1 y2 yChannelSelector z`);

/** The values that React's types allow, where they do not allow any string. */
const KEYWORDS = new Map([
  ["accumulate", /^(none|sum)$/],
  ["additive", /^(replace|sum)$/],
  ["alignmentBaseline", /^(auto|baseline|middle|central|hanging)$/],
  ["colorInterpolationFilters", /^(auto|sRGB|linearRGB)$/],
  ["dominantBaseline", /^(auto|middle|central|hanging)$/],
  ["fillRule", /^(nonzero|evenodd)$/],
  ["preserveAlpha", /^(true|false)$/],
  ["strokeLinecap", /^(butt|round|square)$/],
  ["strokeLinejoin", /^(miter|round|bevel)$/],
  ["textAnchor", /^(start|middle|end)$/],
]);

const RENAMED = new Map([
  ["class", "className"],
  ["cellpadding", "cellPadding"],
  ["cellspacing", "cellSpacing"],
  ["colspan", "colSpan"],
  ["rowspan", "rowSpan"],
]);

/** Real attributes that React passes on, but has no type for. */
const UNTYPED = /^(fr|side|focusable|aria-[a-z]+|mask-type)$/;
const TYPED_FOR_HTML = /^(className|id|lang)$/;

/** Attributes that are written into the style object instead. */
export const IN_STYLE = /^(style|transform-origin)$/;

export const camelCase = (name: string): string =>
  name.replace(/[-:]([a-z])/g, (_, letter: string) => letter.toUpperCase());

/**
 * React's name for an attribute, and whether its types accept the value. There is no name for an
 * attribute that no browser knows, which rules out `ref`, `children` and `dangerouslySetInnerHTML`.
 */
export function reactAttribute(element: TreeElement, name: string) {
  if (IN_STYLE.test(name)) return undefined;
  if (/^data-[a-z\d_-]+$/.test(name) || name === "aria-label") return { name, isTyped: true };
  const prop = RENAMED.get(name) ?? (CAMEL_CASED.has(name) ? camelCase(name) : name);
  // The sanitiser has already kept a label's attributes to a short list.
  if (element.html) return { name: prop, isTyped: TYPED_FOR_HTML.test(prop) };
  if (prop !== name || UNCHANGED.has(name)) {
    // React's types treat these three as the HTML elements of the same names.
    if (/^(a|style|title)$/.test(element.name)) {
      return { name: prop, isTyped: TYPED_FOR_HTML.test(prop) };
    }
    return {
      name: prop,
      isTyped: KEYWORDS.get(prop)?.test(element.attributes[name] ?? "") ?? true,
    };
  }
  return UNTYPED.test(name) ? { name, isTyped: false } : undefined;
}
