import createPurifier, { type DOMPurify } from "dompurify";
import { SvgError } from "../errors.js";
import { HTML_ELEMENTS, SVG_ELEMENTS } from "../reader/restrict.js";
import { words } from "../reader/tree.js";
import type { SvgRemoval } from "../types.js";

/** Harmless attributes of ordinary drawings that DOMPurify does not know. */
const MORE_ATTRIBUTES = /* @__PURE__ */ words(`
  baseProfile buffered-rendering calcMode cursor enable-background focusable font-kerning fr from
  glyph-orientation-horizontal glyph-orientation-vertical isolation limitingConeAngle line-height
  marker mix-blend-mode pointsAtX pointsAtY pointsAtZ requiredExtensions requiredFeatures side
  spacing text-overflow to transform-box unicode-bidi white-space xml:lang`);

let purifier: DOMPurify | undefined;

/** Ours alone, so that an app's own DOMPurify settings and hooks neither help nor hinder. */
function createOwnPurifier(): DOMPurify {
  const created = createPurifier(window);
  if (!created.isSupported) throw new SvgError("render", "This browser cannot sanitise SVG.");
  created.setConfig({
    IN_PLACE: true,
    ALLOWED_TAGS: [...SVG_ELEMENTS, ...HTML_ELEMENTS],
    ADD_ATTR: [...MORE_ATTRIBUTES],
    ADD_DATA_URI_TAGS: ["feImage"],
    HTML_INTEGRATION_POINTS: { foreignobject: true },
    // Links are already checked, and a value such as `result="blur:1"` is not one.
    ALLOW_UNKNOWN_PROTOCOLS: true,
    // An id such as "title" cannot shadow the document's properties from inside a shadow root.
    SANITIZE_DOM: false,
  });
  return created;
}

/** The last word on a drawing's elements and attributes: only what DOMPurify knows to be safe. */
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
