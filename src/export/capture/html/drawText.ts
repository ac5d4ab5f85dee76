import { escapeXml, tag } from "../../xml.js";
import { isSet, pixels, type Capture } from "../capture.js";
import { paint, plainColor, scratchCanvas } from "../color.js";
import { onlyShifts, transformAttribute } from "../matrix.js";
import { declarationsOf, fontDeclarations, fontOf, registerFont } from "../text.js";
import { toLayoutUnit, toPixel } from "./frame.js";
import type { TextRun } from "./types.js";

const LINE_STYLES = {
  "text-decoration-style": "solid",
  "text-underline-offset": "auto",
};

/** The size of a text in a style's font, in pixels. */
export function measure(style: CSSStyleDeclaration, text = "") {
  const canvas = scratchCanvas();
  canvas.font = fontOf(style);
  const spacing = pixels(style, "letter-spacing");
  const canSpace = "letterSpacing" in CanvasRenderingContext2D.prototype;
  if (canSpace) canvas.letterSpacing = `${spacing}px`;
  const metrics = canvas.measureText(text);
  const width = metrics.width + (canSpace ? 0 : spacing * [...text].length);
  // compat: Firefox has no font metrics before version 116, so it gets those of a typical font.
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = metrics;
  const ascent = fontBoundingBoxAscent ?? 0.93 * pixels(style, "font-size");
  const descent = fontBoundingBoxDescent ?? 0.24 * pixels(style, "font-size");
  return { width, ascent, height: ascent + descent };
}

/** How far a run's baseline is below the top of its frame. */
export function baselineOf({ style, frame }: Pick<TextRun, "style" | "frame">): number {
  const { ascent, height } = measure(style);
  return (frame.height - height) / 2 + ascent;
}

function positionOf(run: TextRun) {
  const { width, toFile } = run.frame;
  // Programs disagree on which end of right-to-left text is its start, but not on its middle.
  const x = run.isRightToLeft ? width / 2 : 0;
  const y = baselineOf(run);
  return onlyShifts(toFile)
    ? { x: toLayoutUnit(toFile.e + x), y: toPixel(toFile.f + y) }
    : { transform: transformAttribute(toFile), x, y };
}

/** A fill that does not inherit an opacity from the element around it. */
function wholeFill(computed: string) {
  const { color, alpha } = plainColor(computed);
  return { fill: color, "fill-opacity": alpha };
}

/** In SVG, a text decoration is painted with the fill of the element that declares it. */
function withLine(content: string, style: CSSStyleDeclaration): string {
  // In HTML, a text decoration is a whole number of pixels thick.
  const defaultValue = Math.max(1, Math.floor(pixels(style, "font-size") / 10));
  const isDefault = style.textDecorationThickness === "auto";
  const thickness = `text-decoration-thickness:${isDefault ? `${defaultValue}px` : style.textDecorationThickness}`;
  const attributes = {
    "text-decoration": style.textDecorationLine,
    ...wholeFill(style.textDecorationColor),
    style: [thickness, ...declarationsOf(style, LINE_STYLES)].join(";"),
  };
  return tag("tspan", attributes, content);
}

/** A run of HTML text as SVG text. */
export function drawRun(run: TextRun, capture: Capture): string {
  const { text, style, decorations } = run;
  if (!text) return "";
  registerFont(capture, style, text);
  const unless = (name: string, defaultValue: string) => ({
    [name]: isSet(style, name, defaultValue) ? style.getPropertyValue(name) : undefined,
  });
  const color = style.webkitTextFillColor || style.color;
  const isDecorated = decorations.length > 0;
  const attributes = {
    ...positionOf(run),
    ...(!isDecorated && paint("fill", color)),
    "font-family": style.fontFamily,
    "font-size": pixels(style, "font-size"),
    ...unless("font-weight", "400"),
    ...unless("font-style", "normal"),
    ...unless("letter-spacing", "normal"),
    ...unless("word-spacing", "0px"),
    ...(run.isRightToLeft && { direction: "rtl", "text-anchor": "middle" }),
    "unicode-bidi": style.unicodeBidi.includes("override") ? "bidi-override" : undefined,
    "text-rendering": /geometric/i.test(style.textRendering) ? "geometricPrecision" : undefined,
    "xml:space": /^ | {2}| $/.test(text) ? "preserve" : undefined,
    style: fontDeclarations(style).join(";") || undefined,
  };
  if (!isDecorated) return tag("text", attributes, escapeXml(text));
  const letters = tag("tspan", wholeFill(color), escapeXml(text));
  return tag("text", attributes, decorations.reduceRight(withLine, letters));
}
