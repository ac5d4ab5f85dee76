// Detects the visible features that the capture cannot draw, so that they can be reported.
import { isModalDialog } from "../../../shared/topLayer.js";
import { isSet, pixels, styleOf, type Capture } from "../capture.js";
import { plainColor } from "../color.js";
import { isDrawnClipPath } from "./clips.js";
import { isDrawing } from "./replaced.js";

/** Properties that are visible unless they are `none`, and the name of each in a warning. */
const EFFECTS = {
  "background-image": "CSS background image",
  "border-image-source": "border image",
  "backdrop-filter": "backdrop filter",
  "-webkit-box-reflect": "reflection",
  "column-rule-style": "column rule",
  "offset-path": "turn along its offset path",
};
/** On an `svg`, these two are kept. */
const HTML_EFFECTS = { filter: "CSS filter", "mask-image": "mask" };
const TEXT_EFFECTS = { "text-shadow": "text shadow", "text-emphasis-style": "emphasis mark" };
const FIRST_PART_STYLES = ["color", "font-size", "font-weight", "font-style", "font-family"];

const effectsIn = (style: CSSStyleDeclaration, effects: Record<string, string>) =>
  Object.entries(effects).flatMap(([name, words]) => (isSet(style, name) ? [words] : []));

export const hasUndrawnPaint = (style: CSSStyleDeclaration): boolean =>
  effectsIn(style, EFFECTS).length > 0;

export const isVertical = (style: CSSStyleDeclaration): boolean =>
  style.writingMode !== "horizontal-tb";

function turnsInDepth(style: CSSStyleDeclaration): boolean {
  const { m13, m23, m14, m24 } = new DOMMatrix(style.transform);
  return Math.hypot(m13, m23, m14, m24) > 1e-6 || style.getPropertyValue("rotate").includes(" ");
}

function hasScrollbar(element: Element, style: CSSStyleDeclaration): boolean {
  if (!/auto|scroll/.test(style.overflow)) return false;
  const { offsetWidth = 0, offsetHeight = 0, clientWidth, clientHeight } = element as HTMLElement;
  const across = pixels(style, "border-left-width") + pixels(style, "border-right-width");
  const down = pixels(style, "border-top-width") + pixels(style, "border-bottom-width");
  return Math.max(offsetWidth - clientWidth - across, offsetHeight - clientHeight - down) > 2;
}

const hasBackdrop = (element: Element) =>
  isModalDialog(element) && plainColor(styleOf(element, "::backdrop").backgroundColor).alpha > 0;

/** A custom element that has a size but no visible content probably has a closed shadow root. */
const isClosed = (element: Element) =>
  element.ownerDocument.defaultView?.customElements.get(element.localName) !== undefined &&
  !element.shadowRoot &&
  !element.hasChildNodes();

export function warnUnsupported(capture: Capture, element: Element, what: string): void {
  const name = element.getAttribute("data-stands-for") ?? `<${element.localName}>`;
  capture.warn("content", `The ${what} of a ${name} was left out.`);
}

export function warnOfBox(capture: Capture, element: Element, style: CSSStyleDeclaration): void {
  const lost = effectsIn(style, isDrawing(element) ? EFFECTS : { ...EFFECTS, ...HTML_EFFECTS });
  const keepsClip =
    isDrawnClipPath(style) || (isDrawing(element) && style.clipPath.startsWith("url("));
  if (isSet(style, "clip-path") && !keepsClip) lost.push("clip-path");
  if (style.backgroundClip.includes("text")) lost.push("background behind the letters");
  if (turnsInDepth(style)) lost.push("3D transform");
  if (hasScrollbar(element, style)) lost.push("scrollbar");
  if (hasBackdrop(element)) lost.push("backdrop");
  if (isClosed(element)) lost.push("closed shadow root");
  if (element.localName === "math") lost.push("notation other than text");
  for (const what of lost) warnUnsupported(capture, element, what);
}

export function warnOfText(capture: Capture, element: Element, style: CSSStyleDeclaration): void {
  const lost = effectsIn(style, TEXT_EFFECTS);
  if (isVertical(style)) lost.push("vertical text");
  if (pixels(style, "-webkit-text-stroke-width") > 0) lost.push("text stroke");
  if (style.hyphens === "auto") lost.push("automatic hyphenation");
  for (const pseudo of style.display === "inline" ? [] : ["::first-letter", "::first-line"]) {
    const part = styleOf(element, pseudo);
    const differs = (name: string) => isSet(part, name, style.getPropertyValue(name));
    if (FIRST_PART_STYLES.some(differs)) lost.push(`${pseudo} style`);
  }
  for (const what of lost) warnUnsupported(capture, element, what);
}
