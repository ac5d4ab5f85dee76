// A field's text is not in a text node, so it cannot be measured and is laid out here.
import { isSet, pixels, styleOf, type Capture } from "../capture.js";
import { charactersOf, maskText, shownText } from "../text.js";
import { looksNative } from "./controls.js";
import { drawRun, measure } from "./drawText.js";
import { ellipsize } from "./ellipsis.js";
import { within } from "./frame.js";
import { contentEdge } from "./shapes.js";
import type { Frame, TextRun } from "./types.js";

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** The space in pixels that a browser leaves before the text of a native `select`. */
const SELECT_INDENT = 4;

function contentOf(field: Field, style: CSSStyleDeclaration) {
  if ("selectedOptions" in field) {
    return { text: shownText(field.selectedOptions[0]?.label ?? "", style), style };
  }
  if (field.matches(":placeholder-shown")) {
    const placeholderStyle = styleOf(field, "::placeholder");
    return { text: shownText(field.placeholder, placeholderStyle), style: placeholderStyle };
  }
  const isPassword = field.type === "password";
  return { text: isPassword ? maskText("•", field.value) : shownText(field.value, style), style };
}

/** Breaks a paragraph between words, and inside a word that is longer than a line. */
function wrap(paragraph: string, style: CSSStyleDeclaration, width: number): string[] {
  const fits = (text: string) => measure(style, text.trimEnd()).width <= width;
  const lines: string[] = [];
  let line = "";
  for (const word of paragraph.split(/(?<=[ -])(?! )/)) {
    const pieces = fits(word) ? [word] : charactersOf(word);
    for (const [index, piece] of pieces.entries()) {
      if (line && !fits(line + (index === 0 ? word : piece))) {
        lines.push(line);
        line = "";
      }
      line += piece;
    }
  }
  return [...lines, line];
}

/** The fraction of a line's free space that is to the left of its text. */
function alignmentOf({ textAlign, direction }: CSSStyleDeclaration): number {
  if (textAlign.endsWith("center")) return 0.5;
  const isRight = direction === "rtl" ? !/end|left/.test(textAlign) : /end|right/.test(textAlign);
  return isRight ? 1 : 0;
}

/** A field's value or placeholder, scrolled as it is. A password is never written out. */
export function drawFieldText(field: Field, frame: Frame, capture: Capture): string {
  const own = styleOf(field);
  const { text, style } = contentOf(field, own);
  const box = contentEdge(own, frame);
  const isRightToLeft = own.direction === "rtl";
  const isArea = field.localName === "textarea";
  const wraps = isArea && own.whiteSpace !== "pre";
  const lines = text.split("\n").flatMap((line) => (wraps ? wrap(line, style, box.width) : line));
  const lineHeight = pixels(own, "line-height") || measure(style).height;
  const height = isArea ? lineHeight : box.height;
  const isNativeSelect = field.localName === "select" && looksNative(own);
  const indent = pixels(own, "text-indent") + (isNativeSelect ? SELECT_INDENT : 0);
  const decorations = isSet(own, "text-decoration-line") ? [own] : [];

  const runs = lines.flatMap((line, index): TextRun[] => {
    const y = box.y + index * height - field.scrollTop;
    if (y + height < 0 || y > frame.height) return [];
    const { width } = measure(style, line);
    const freeSpace = box.width - indent - width;
    // Text that overflows begins at the start of the line, however it is aligned.
    const overflowAlignment = isRightToLeft ? 1 : 0;
    const before = freeSpace * (freeSpace < 0 ? overflowAlignment : alignmentOf(own));
    const x = box.x + (isRightToLeft ? 0 : indent) + before - field.scrollLeft;
    const place = within(frame, { x, y, width, height });
    return [
      { text: wraps ? line.trimEnd() : line, style, frame: place, isRightToLeft, decorations },
    ];
  });
  if (!field.matches(":focus")) ellipsize(runs, field, own, frame);
  return runs.map((run) => drawRun(run, capture)).join("");
}
