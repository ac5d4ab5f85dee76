import { clamp } from "../../shared/numbers.js";
import { endsOf, fitLabels, LABEL_LINE, type LabelBox, type ScaleLabel } from "./labels.js";
import { textWidth, wrapText } from "./textWidth.js";

/** A straight track, in px. */
export interface StraightTrack {
  vertical: boolean;
  length: number;
  /** How far text may reach past each end. */
  overhang: number;
  /** Of the labels. */
  fontSize: number;
}

export interface StraightLabel extends ScaleLabel {
  /** The text, broken where it is too long. */
  lines: string[];
  /** Along the track, from its start, and across it, from the side of the text. */
  box: LabelBox;
  /** The end that holds it back, if centring it would take it past one. */
  heldAt: 0 | 1 | undefined;
}

/** Beside a vertical track, the widths in em at which a label wraps, and at which a word is broken. */
const BESIDE = { line: 7, word: 11 };

export function straightBox(track: StraightTrack, fraction: number, lines: string[]): LabelBox {
  const { vertical, length, overhang, fontSize } = track;
  const width = Math.max(...lines.map((line) => textWidth(line.trim()))) * fontSize;
  const height = lines.length * fontSize * LABEL_LINE;
  const reach = (vertical ? height : width) / 2 - overhang;
  const along = clamp(fraction * length, reach, length - reach);
  return vertical
    ? { x: width / 2, y: along, width, height }
    : { x: along, y: height / 2, width, height };
}

/** The width at which labels wrap, in em: such that those at the two ends fit together. */
function widestLine(
  { length, overhang, fontSize }: StraightTrack,
  ends: readonly ScaleLabel[],
): number {
  const available = (length + 2 * overhang) / fontSize;
  const needed = ends.reduce((sum, { text }) => sum + textWidth(text) + 0.5, 0);
  return Math.max(1, needed <= available || ends.length < 2 ? available : (available - 1.01) / 2);
}

export interface StraightLabels {
  /** The labels of marks and ticks that fit. */
  labels: StraightLabel[];
  /** Their font size, in px. */
  labelSize: number;
  /** How many lines the labels at the two ends have together, whether or not both fit. */
  endLines: number;
}

function placeLabel(track: StraightTrack, label: ScaleLabel, lines: string[]): StraightLabel {
  const box = straightBox(track, label.fraction, lines);
  const shift = (track.vertical ? box.y : box.x) - label.fraction * track.length;
  const pushedFrom = shift > 0 ? 0 : 1;
  return { ...label, box, lines, heldAt: shift === 0 ? undefined : pushedFrom };
}

/** The labels that fit along a track, each inside its ends. */
export function straightLabels(
  track: StraightTrack,
  labels: readonly ScaleLabel[],
): StraightLabels {
  const { vertical, fontSize } = track;
  const ends = endsOf(labels);
  const line = vertical ? BESIDE.line : widestLine(track, ends);
  const linesOf = ({ text }: ScaleLabel) => wrapText(text, line, vertical ? BESIDE.word : line);

  const placed = labels.map((label) => placeLabel(track, label, linesOf(label)));
  return {
    labels: fitLabels(placed, vertical ? 0 : fontSize),
    labelSize: fontSize,
    endLines: ends.flatMap(linesOf).length,
  };
}

/** A vertical selector asks for at most this many lines of height. */
const MAX_LINES = 40;

/**
 * Every label, for a selector. Under a track, one that would touch another moves down by empty lines.
 * Beside a track, `endLines` asks for the height that keeps them all apart.
 */
export function allStraightLabels(
  track: StraightTrack,
  labels: readonly ScaleLabel[],
): StraightLabels {
  const { vertical, fontSize, length } = track;
  const width = vertical ? BESIDE.line : Math.max(1, length / labels.length / fontSize);
  const longestWord = vertical ? BESIDE.word : Math.max(1, length / fontSize);
  const placed: StraightLabel[] = [];
  let endLines = 0;
  for (const label of [...labels].sort((a, b) => a.fraction - b.fraction)) {
    const next = placeLabel(track, label, wrapText(label.text, width, longestWord));
    const previous = placed.at(-1);
    if (vertical && previous) {
      // The label at an end stays inside the track, so it may need all of its height on one side.
      const lines = Math.max(next.lines.length, previous.lines.length) * 1.25;
      endLines = Math.max(endLines, Math.ceil(lines / (next.fraction - previous.fraction)));
    }
    const touches = (other: StraightLabel) =>
      Math.abs(other.box.x - next.box.x) < (other.box.width + next.box.width + fontSize) / 2 &&
      next.lines.some((line, row) => line !== "" && !!other.lines[row]);
    while (!vertical && placed.some(touches)) next.lines.unshift("");
    placed.push(next);
  }
  return { labels: placed, labelSize: fontSize, endLines: Math.min(MAX_LINES, endLines) };
}
