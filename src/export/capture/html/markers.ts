import { valueOf } from "../../../svg/reader/css.js";
import { tag } from "../../xml.js";
import { isSet, styleOf } from "../capture.js";
import { paint } from "../color.js";
import { boundsOf } from "../matrix.js";
import { shownText } from "../text.js";
import { formatCounter, hasContent } from "./counters.js";
import { baselineOf, drawRun, measure } from "./drawText.js";
import { inFrame, locate, within } from "./frame.js";
import { generatedText } from "./generatedText.js";
import type { HtmlContext } from "./readBox.js";
import { contentEdge, drawShape, formatPoint, rounded } from "./shapes.js";
import type { Frame } from "./types.js";
import { warnUnsupported } from "./unsupported.js";

/** These are shapes, not letters. */
const BULLET = /^(disc|circle|square|disclosure-(open|closed))$/;
/** In pixels, between a bullet's own space and the item. */
const BULLET_GAP = 7;

/** How far below the top of an item the baseline of its first line is. */
function firstBaseline(item: Element, frame: Frame, context: HtmlContext): number | undefined {
  const texts = item.ownerDocument.createTreeWalker(item, NodeFilter.SHOW_TEXT);
  const range = item.ownerDocument.createRange();
  while (texts.nextNode()) {
    range.selectNodeContents(texts.currentNode);
    const [rect] = range.getClientRects();
    if (!rect) continue;
    const style = styleOf(texts.currentNode.parentElement ?? item);
    const line = locate(rect, context, () => measure(style).height);
    const { y } = boundsOf(line, frame.toScreen.inverse().multiply(line.toScreen));
    return y + baselineOf({ style, frame: line });
  }
  return undefined;
}

/** A bullet that is `size` pixels across, with its top left corner at the origin. */
function drawBullet(type: string, size: number, { color, direction }: CSSStyleDeclaration): string {
  if (type.startsWith("disclosure")) {
    const [back, tip] = direction === "rtl" ? [size, 0] : [0, size];
    const sideways = [back, 0, tip, size / 2, back, size];
    const points = formatPoint(
      ...(type.endsWith("open") ? [0, 0, size, 0, size / 2, size] : sideways),
    );
    return tag("polygon", { points, ...paint("fill", color) });
  }
  const shape = rounded({ width: size, height: size }, type === "square" ? 0 : size / 2);
  const appearance =
    type === "circle" ? { fill: "none", ...paint("stroke", color) } : paint("fill", color);
  return drawShape(shape, appearance);
}

function markerText(item: Element, type: string, context: HtmlContext): string {
  if (hasContent(styleOf(item, "::marker"))) return generatedText(item, "::marker", context);
  if (type === "none") return "";
  if (type.startsWith('"')) return valueOf(type);
  const ordinal = context.counters.ordinalOf(item);
  const number = formatCounter(ordinal, type);
  if (number === undefined) warnUnsupported(context.capture, item, `"${type}" numbering`);
  return `${number ?? ordinal}. `;
}

/** A list item's bullet or number. */
export function drawMarker(item: Element, frame: Frame, context: HtmlContext): string {
  const own = styleOf(item);
  const style = styleOf(item, "::marker");
  const { listStyleType: type } = own;
  if (style.content === "none") return "";
  if (isSet(own, "list-style-image")) warnUnsupported(context.capture, item, "marker's image");
  const { ascent, height } = measure(style);
  const content = contentEdge(own, frame);
  const top = (firstBaseline(item, frame, context) ?? content.y + ascent) - ascent;
  const isRightToLeft = own.direction === "rtl";
  const isInside = own.listStylePosition === "inside";

  /** The frame of a marker that is `width` wide. Outside the item, it starts `reach` before it. */
  function place(width: number, reach: number, y: number): Frame {
    const padding = isRightToLeft ? frame.width - content.x - content.width : content.x;
    const start = isInside ? padding : -reach;
    return within(frame, {
      x: isRightToLeft ? frame.width - start - width : start,
      y,
      width,
      height,
    });
  }

  if (BULLET.test(type) && !hasContent(style)) {
    const markerWidth = Math.floor((ascent * 2) / 3);
    const size = type.startsWith("disclosure") ? markerWidth : Math.ceil(markerWidth / 2);
    const y = top + ascent - markerWidth / 2 - size / 2;
    return inFrame(
      place(size, markerWidth + BULLET_GAP, Math.floor(y)),
      drawBullet(type, size, style),
    );
  }
  const whole = shownText(markerText(item, type, context), style);
  const text = whole.trimEnd();
  const at = place(measure(style, text).width, measure(style, whole).width, top);
  return drawRun({ text, style, frame: at, isRightToLeft, decorations: [] }, context.capture);
}
