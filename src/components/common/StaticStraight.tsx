import type { ReactNode } from "react";
import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import { minWidthOf, setColumn, setHeading, widthOf, type Words } from "./staticText.js";
import { LABEL_LINE } from "../../core/scale/labels.js";
import type { StraightLabel } from "../../core/scale/straightLabels.js";
import { fontFamily } from "../../theme/paints.js";

/** A straight widget, with the measures that its stylesheet gives it, in px. */
interface Straight {
  vertical: boolean;
  /** The fluid side of the whole widget. */
  length: number | undefined;
  breadth: number;
  /** The margin at each end of the track. */
  inset: number;
  /** Between the words and a horizontal picture. */
  headingGap: number;
  /** The width of a vertical one with nothing beside or around it. */
  bareWidth: number;
  label: Words;
  readouts: Words[];
  /** Lays the picture out for a room. */
  draw(room: ElementSize): {
    labels: StraightLabel[];
    labelSize: number;
    /** How far ticks reach past the picture's side. */
    tickRoom: number;
    face(box: object): ReactNode;
  };
}

const TEXT_GAP = 4;
const LABEL_GAP = 8;
const LABELLED_WIDTH = 64;

function staticHorizontal(straight: Straight) {
  const { length: width = 240, breadth, inset, headingGap, label, readouts, draw } = straight;
  const box = { x: inset, width: width - 2 * inset, height: breadth };
  const { labels, labelSize, tickRoom, face } = draw({ ...box, fontSize: FONT_SIZE });
  const heading = setHeading(width, label, ...readouts);
  const top = heading.height > 0 ? heading.height + headingGap : 0;
  const lines = Math.max(0, ...labels.map((one) => one.lines.length));
  const under = lines > 0 ? TEXT_GAP + Math.round(lines * labelSize * LABEL_LINE) : tickRoom;
  return (
    <svg width={width} height={top + breadth + under} fontFamily={fontFamily}>
      {heading.node}
      {face({ ...box, y: top, overflow: "visible" })}
    </svg>
  );
}

function staticVertical({
  length: height = 160,
  breadth,
  inset,
  bareWidth,
  label,
  readouts,
  draw,
}: Straight) {
  const hasWords = [label, ...readouts].some((words) => words.text);
  const wordsWidth = Math.max(
    hasWords ? LABELLED_WIDTH : bareWidth,
    minWidthOf(label),
    ...readouts.map(widthOf),
  );
  const withGap = (textHeight: number, gap: number) => (textHeight > 0 ? textHeight + gap : 0);
  const top = withGap(setColumn(wordsWidth, 0, ...readouts).height, TEXT_GAP) + inset;
  const bottom = withGap(setColumn(wordsWidth, 0, label).height, LABEL_GAP) + inset;
  const box = { y: top, width: breadth, height: Math.max(0, height - top - bottom) };
  const { labels, face } = draw({ ...box, fontSize: FONT_SIZE });
  const beside = Math.max(0, ...labels.map((one) => Math.ceil(one.box.width) + LABEL_GAP));
  const width = Math.max(wordsWidth, breadth + 2 * beside);
  const words = (y: number, column: Words[]) => (
    <g transform={`translate(${(width - wordsWidth) / 2})`}>
      {setColumn(wordsWidth, y, ...column).node}
    </g>
  );
  return (
    <svg width={width} height={height} fontFamily={fontFamily}>
      {hasWords && words(0, readouts)}
      {face({ ...box, x: (width - breadth) / 2, overflow: "visible" })}
      {hasWords && words(height - bottom + inset + LABEL_GAP, [label])}
    </svg>
  );
}

/** A slider or meter as one picture, with its words as SVG text where the page has them as HTML. */
export const staticStraight = (straight: Straight) =>
  straight.vertical ? staticVertical(straight) : staticHorizontal(straight);
