// The frame's words as SVG text, for stills. The measures are those of field.css.

import { Children, isValidElement, type ReactNode } from "react";
import { readoutWidth, textWidth, wrapText } from "../../core/scale/textWidth.js";
import type { HtmlPartProps, Part } from "../../shared/parts.js";
import { labelType, valueType } from "../../theme/type.js";
import { isPlainText } from "../../core/labelling/nodes.js";
import { FONT_SIZE } from "../../core/scale/size.js";

export const LINE_HEIGHT = 16;
const BASELINE = 12;

function textOf(node: ReactNode): string {
  if (isPlainText(node)) return String(node);
  if (isValidElement<{ children?: ReactNode }>(node)) return textOf(node.props.children);
  return Array.isArray(node) ? Children.toArray(node).map(textOf).join("") : "";
}

export interface Words {
  text: string;
  isReadout: boolean;
  color?: string;
}

/** What an HTML part shows. Of its look, only a `color` in its style carries over. */
export function wordsOf<State>(
  kind: "label" | "readout",
  content: ReactNode,
  part: Part<HtmlPartProps, State> | undefined,
  state: NoInfer<State>,
): Words {
  const isReadout = kind === "readout";
  if (part === null || textOf(content) === "") return { text: "", isReadout };
  if (typeof part === "function") {
    return { text: textOf(part({ children: content }, state)), isReadout };
  }
  return { text: textOf(part?.children ?? content), isReadout, color: part?.style?.color };
}

export const widthOf = ({ text, isReadout }: Words): number =>
  Math.ceil((isReadout ? readoutWidth(text) : textWidth(text)) * FONT_SIZE);

/** The width of the longest word, below which text cannot wrap. */
export const minWidthOf = (words: Words): number =>
  Math.max(...wrapText(words.text, 0).map((text) => widthOf({ ...words, text: text.trim() })));

/** Words wrapped to `width`, with their top at `y`. */
export function setWords(
  words: Words,
  width: number,
  { x, y, textAnchor }: { x: number; y: number; textAnchor: "start" | "middle" | "end" },
) {
  const lines = words.text ? wrapText(words.text, width / FONT_SIZE) : [];
  const type = words.isReadout ? valueType : labelType;
  return {
    height: lines.length * LINE_HEIGHT,
    node: lines.map((line, index) => (
      <text
        key={index}
        {...type}
        fill={words.color ?? type.fill}
        x={x}
        y={y + BASELINE + index * LINE_HEIGHT}
        textAnchor={textAnchor}
      >
        {line.trim()}
      </text>
    )),
  };
}

/** A label at the start and readouts at the end, over a horizontal picture of `width` px. */
export function setHeading(width: number, label: Words, ...readouts: Words[]) {
  const GAP = 8;
  const shown = readouts.filter((words) => words.text);
  const taken = (some: Words[]) => some.reduce((sum, words) => sum + widthOf(words) + GAP, 0);
  const sharesRow = minWidthOf(label) + taken(shown) <= width;
  const start = setWords(label, sharesRow ? width - taken(shown) : width, {
    x: 0,
    y: 0,
    textAnchor: "start",
  });
  const y = sharesRow ? 0 : start.height;
  const ends = shown.map((words, index) =>
    setWords(words, width, { x: width - taken(shown.slice(index + 1)), y, textAnchor: "end" }),
  );
  return {
    height: Math.max(start.height, ...ends.map((end) => y + end.height)),
    node: [start, ...ends].map(({ node }, index) => <g key={index}>{node}</g>),
  };
}

/** Words one under another, centred in `width` px, from `top` down. */
export function setColumn(width: number, top: number, ...column: Words[]) {
  let y = top;
  const node = column.map((words, index) => {
    const set = setWords(words, width, { x: width / 2, y, textAnchor: "middle" });
    y += set.height;
    return <g key={index}>{set.node}</g>;
  });
  return { height: y - top, node };
}
