// A widget's captions as SVG text, for a file in which there is no HTML. The sizes match field.css.

import { isValidElement, type ReactNode } from "react";
import { isPlainText } from "../../core/labelling/nodes.js";
import { FONT_SIZE } from "../../core/scale/size.js";
import { readoutWidth, textWidth, wrapText } from "../../core/scale/textWidth.js";
import type { HtmlPartProps } from "../../shared/parts.js";
import { mutedText, text } from "../../theme/paints.js";
import type { Captions } from "./frame.js";

export const LINE_HEIGHT = 16;
const BASELINE = 12;

export interface StaticText {
  text: string;
  isReadout: boolean;
  color: string | undefined;
}

function textOf(node: ReactNode): string {
  if (isPlainText(node)) return String(node);
  if (isValidElement<{ children?: ReactNode }>(node)) return textOf(node.props.children);
  return Array.isArray(node) ? node.map(textOf).join("") : "";
}

/** The named captions that have any text. Of their look, only a `color` in a style carries over. */
export function toStaticTexts(captions: Captions, names: (keyof Captions)[]): StaticText[] {
  const texts = names.map((name) => {
    const node = captions[name];
    const color = isValidElement<HtmlPartProps>(node) ? node.props.style?.color : undefined;
    return { text: textOf(node), isReadout: name === "value", color };
  });
  return texts.filter(({ text }) => text !== "");
}

export const widthOf = ({ text, isReadout }: StaticText): number =>
  Math.ceil((isReadout ? readoutWidth(text) : textWidth(text)) * FONT_SIZE);

/** The least width that the text needs. A readout stays on one line, and a label wraps. */
export function minWidthOf(caption: StaticText): number {
  const lines = caption.isReadout ? [caption.text] : wrapText(caption.text, 0);
  return Math.max(...lines.map((line) => widthOf({ ...caption, text: line.trim() })));
}

/** Texts one under another, wrapped to `width` px, with their top at `y`. */
export function stackTexts(
  captions: StaticText[],
  width: number,
  { x, y, textAnchor }: { x: number; y: number; textAnchor: "start" | "middle" | "end" },
) {
  const lines = captions.flatMap((caption) =>
    wrapText(caption.text, width / FONT_SIZE).map((line) => ({ ...caption, text: line.trim() })),
  );
  return {
    height: lines.length * LINE_HEIGHT,
    node: lines.map((line, index) => (
      <text
        key={index}
        fill={line.color ?? (line.isReadout ? text : mutedText)}
        fontSize={FONT_SIZE}
        fontWeight={line.isReadout ? 600 : undefined}
        x={x}
        y={y + BASELINE + index * LINE_HEIGHT}
        textAnchor={textAnchor}
      >
        {line.text}
      </text>
    )),
  };
}
