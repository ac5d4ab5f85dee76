import createPurifier, { type DOMPurify } from "dompurify";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { SvgError } from "../errors.js";
import { SVG_NAMESPACE } from "../reader/namespaces.js";
import { HTML_ELEMENTS, PAGE_ELEMENTS, SVG_ELEMENTS } from "../reader/restrict.js";
import { words } from "../reader/tree.js";
import type { SvgRemoval } from "../types.js";
import { createSvg } from "./build.js";

/** Harmless attributes of ordinary drawings that DOMPurify does not know. */
const MORE_ATTRIBUTES = /* @__PURE__ */ words(`
  baseProfile buffered-rendering calcMode cursor enable-background focusable font-kerning fr from
  glyph-orientation-horizontal glyph-orientation-vertical isolation limitingConeAngle line-height
  marker mix-blend-mode pointsAtX pointsAtY pointsAtZ requiredExtensions requiredFeatures side
  spacing text-overflow to transform-box unicode-bidi white-space xml:lang`);

let purifier: DOMPurify | undefined;

function cannotSanitise(): SvgError {
  const message =
    "SVG cannot be sanitised safely in this DOM. For a file that you wrote, as in a test, " +
    "set the option `trusted`.";
  // A component shows only its fallback, which would leave a test's author guessing.
  if (HAS_ENV && process.env.NODE_ENV !== "production") warnOnce(message);
  return new SvgError("render", message);
}

/** In some of the DOMs that tests run in, DOMPurify skips elements or removes them all. */
function works(candidate: DOMPurify): boolean {
  const inert = document.implementation.createHTMLDocument();
  const sample = inert.createElementNS(SVG_NAMESPACE, "svg");
  const shape = createSvg(sample, "rect", { x: "1", unknown: "" });
  sample.append(createSvg(sample, "unknown"), createSvg(sample, "unknown"), shape);
  try {
    candidate.sanitize(sample);
  } catch {
    return false;
  }
  const isAlone = sample.childNodes.length === 1 && sample.firstChild === shape;
  return isAlone && shape.getAttributeNames().join() === "x";
}

/** Creates a private instance, so that the app's DOMPurify settings and hooks do not affect it. */
function createOwnPurifier(): DOMPurify {
  const created = createPurifier(window);
  if (!created.isSupported) throw cannotSanitise();
  created.setConfig({
    IN_PLACE: true,
    ALLOWED_TAGS: [...SVG_ELEMENTS, ...HTML_ELEMENTS, ...PAGE_ELEMENTS],
    ADD_ATTR: [...MORE_ATTRIBUTES],
    ADD_DATA_URI_TAGS: ["feImage"],
    HTML_INTEGRATION_POINTS: { foreignobject: true },
    // Links are already checked, and a value such as `result="blur:1"` is not one.
    ALLOW_UNKNOWN_PROTOCOLS: true,
    // An id such as "title" cannot shadow the document's properties from inside a shadow root.
    SANITIZE_DOM: false,
    // No markup is parsed, and a page may have only one policy by DOMPurify's name: the app's.
    TRUSTED_TYPES_POLICY: null,
  });
  if (!works(created)) throw cannotSanitise();
  return created;
}

export function allows(element: string, attribute: string, value: string): boolean {
  purifier ??= createOwnPurifier();
  return purifier.isValidAttribute(element, attribute, value);
}

/** The final pass, which keeps only the elements and attributes that DOMPurify knows to be safe. */
export function purify(root: Element): SvgRemoval[] {
  purifier ??= createOwnPurifier();
  purifier.sanitize(root);
  // Emptying its list lets go of the drawing.
  return purifier.removed
    .splice(0)
    .map((item) =>
      "element" in item
        ? { kind: "element", name: item.element.nodeName, from: root.localName }
        : { kind: "attribute", name: item.attribute?.name ?? "", from: item.from.nodeName },
    );
}
