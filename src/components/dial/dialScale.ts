import type { Range } from "../../core/range/range.js";
import { axisOf } from "../../core/range/stops.js";
import { autoTicks, endLabels, markLabels, tickLabels, type Mark } from "../../core/scale/axis.js";
import {
  endsOf,
  fitLabels,
  LABEL_SCALE,
  type LabelBox,
  type ScaleLabel,
} from "../../core/scale/labels.js";
import { distanceTo, RADIANS, ringBox } from "../../core/scale/ring.js";
import { textWidth } from "../../core/scale/textWidth.js";
import { clamp } from "../../shared/numbers.js";

/** A dial's ticks and marks. Their labels stay inside its square, so the dial gives way to them. */
export interface DialScale {
  /** From the centre to the outer end of the ticks, in px. */
  rim: number;
  lines: { fraction: number; major: boolean }[];
  /** The labels that fit, each with its box around the centre, in px. */
  labels: (ScaleLabel & { box: LabelBox })[];
  /** The first and last labels, from left to right, if the square has no space for them. */
  endsUnder: ScaleLabel[];
  /** The font size of the labels, in px. */
  labelSize: number;
  /** The least side, in px, that the square must be drawn with. A smaller one scales it down. */
  minSize: number;
  /** The least height, in px. A selector with long labels is wider than it is high. */
  minHeight?: number;
  /** The least width, in px, that a selector asks the page for. */
  wantedSize?: number;
}

export interface Square {
  size: number;
  fontSize: number;
  travel: number;
  angleAt(fraction: number): number;
}

/** Between a tick and its label, in px. */
export const CLEARANCE = 2;
/** A label that would leave the dial less than this share of its square is dropped. */
const MIN_SHARE = 0.42;

export function dialScale(
  range: Range & { ticks?: "auto"; marks?: readonly Mark[] },
  { size, fontSize, travel, angleAt }: Square,
): DialScale {
  const edge = size / 2;
  const labelSize = fontSize * LABEL_SCALE;
  if (range.stepsPerTurn || (range.ticks !== "auto" && !range.marks?.length)) {
    return { rim: edge, lines: [], labels: [], endsUnder: [], labelSize, minSize: 0 };
  }
  const axis = axisOf(range);
  const marks = markLabels(axis, range.marks, range.format);

  function boxOf(rim: number, fraction: number, text: string): LabelBox {
    const box = ringBox(rim + CLEARANCE, angleAt(fraction), "outside", textWidth(text), labelSize);
    const [across, down] = [edge - box.width / 2, edge - box.height / 2];
    return { ...box, x: clamp(box.x, -across, across), y: clamp(box.y, -down, down) };
  }
  /** The largest rim that leaves space for a label. */
  const rimFor = ({ fraction, text }: ScaleLabel) => {
    const box = boxOf(edge, fraction, text);
    return box.width > size ? 0 : distanceTo(box) - CLEARANCE;
  };
  const leftOf = ({ fraction }: ScaleLabel) => Math.sin(angleAt(fraction) * RADIANS);
  const fitsInSquare = (label: ScaleLabel) => rimFor(label) >= edge * MIN_SHARE;

  const place = (rim: number, labels: ScaleLabel[]) =>
    fitLabels(
      labels.map((label) => ({ ...label, box: boxOf(rim, label.fraction, label.text) })),
      labelSize / 2,
    );

  // The rim depends on the labels and they on it, so a first guess picks the labels.
  const guess = Math.max(edge * MIN_SHARE, edge - 2 * labelSize);
  const track = {
    length: guess * travel * RADIANS,
    gap: labelSize * 1.5,
    isClosed: travel === 360,
    boxOf: (fraction: number, text: string) => boxOf(guess, fraction, text),
  };
  const ticks = range.ticks === "auto" ? autoTicks(axis, track) : [];
  const fit = (some: ScaleLabel[]) =>
    place(guess, [...some, ...tickLabels(ticks)].filter(fitsInSquare));
  const ends = endsOf(marks);
  const all = fit(marks);
  const losesEnd = ends.some(
    (end) => !all.some((label) => label.isMark && label.value === end.value),
  );
  // Around a closed circle the two ends are one place.
  const isOpen = travel < 350;
  let endsUnder = losesEnd && isOpen ? ends : [];
  let kept = endsUnder.length > 0 ? fit(marks.filter((mark) => !ends.includes(mark))) : all;
  if (range.ticks === "auto" && isOpen && kept.length + endsUnder.length < 2) {
    [endsUnder, kept] = [endLabels(axis), []];
  }
  endsUnder.sort((a, b) => leftOf(a) - leftOf(b));
  const rim = Math.min(edge, ...kept.map(rimFor));
  return {
    rim,
    lines: [...ticks, ...marks.map(({ fraction }) => ({ fraction, major: true }))],
    labels: place(rim, kept),
    endsUnder,
    labelSize,
    minSize: 0,
  };
}
