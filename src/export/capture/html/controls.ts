// Each browser draws form controls in its own way, which scripts cannot read. They are drawn here
// in a plain form, close to Chromium's.
import type { SvgSize } from "../../../svg/types.js";
import { tag } from "../../xml.js";
import { isSet } from "../capture.js";
import { paint } from "../color.js";
import type { Border } from "./borders.js";
import { drawShape, formatPoint, inset, rounded } from "./shapes.js";

const LIGHT = { surface: "#ffffff", border: "#767676", accent: "#0075ff" };
const DARK = { surface: "#3b3b3b", border: "#858585", accent: "#99c8ff" };
const DISABLED_OPACITY = 0.4;

function colorsFor({ colorScheme }: CSSStyleDeclaration) {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
  const isDark = colorScheme.includes("dark") && (prefersDark || !colorScheme.includes("light"));
  return isDark ? DARK : LIGHT;
}

export const looksNative = (style: CSSStyleDeclaration): boolean => isSet(style, "appearance");

/** An unstyled field or button reports a bevel, but is drawn with a hairline. */
export function nativeBorder(element: Element, style: CSSStyleDeclaration): Border | undefined {
  const isUnstyled = element.matches("input, button") && /inset|outset/.test(style.borderTopStyle);
  if (!isUnstyled || !looksNative(style)) return undefined;
  return { width: 1, line: "solid", color: colorsFor(style).border };
}

/** A checkbox or a radio button. */
export function drawToggle(input: HTMLInputElement, style: CSSStyleDeclaration, size: SvgSize) {
  const { surface, border, accent: defaultAccent } = colorsFor(style);
  const ownAccent = isSet(style, "accent-color", "auto") ? style.accentColor : defaultAccent;
  const accent = input.matches(":disabled") ? border : ownAccent;
  const side = Math.min(size.width, size.height);
  const isRadio = input.type === "radio";
  const isMixed = input.indeterminate && !isRadio;
  const edge = rounded({ width: side, height: side }, isRadio ? side / 2 : 2);
  const ring = (color: string) =>
    drawShape(inset(edge, 0.5), { fill: surface, ...paint("stroke", color) });

  let markup = ring(border);
  if (isRadio && input.checked) {
    markup = ring(accent) + drawShape(inset(edge, side * 0.2), paint("fill", accent));
  } else if (input.checked || isMixed) {
    const at = (x: number, y: number) => formatPoint(x * side, y * side);
    const tick = `M${at(0.2, 0.5)}L${at(0.4, 0.7)}L${at(0.8, 0.2)}`;
    const d = isMixed ? `M${at(0.2, 0.5)}L${at(0.8, 0.5)}` : tick;
    const sign = tag("path", { d, fill: "none", stroke: surface, "stroke-width": side * 0.16 });
    markup = drawShape(edge, paint("fill", accent)) + sign;
  }
  const transform = `translate(${formatPoint((size.width - side) / 2, (size.height - side) / 2)})`;
  const opacity = input.matches(":disabled") ? DISABLED_OPACITY : undefined;
  return tag("g", { transform, opacity }, markup);
}

/** The arrow of a `select`. */
export function drawArrow(style: CSSStyleDeclaration, { width, height }: SvgSize): string {
  const middle = style.direction === "rtl" ? 9 : width - 9;
  const d = `M${formatPoint(middle - 4, height / 2 - 2)}l4 4l4-4`;
  return tag("path", { d, fill: "none", ...paint("stroke", style.color), "stroke-width": 2 });
}
