import type { Range } from "../../core/range/range.js";
import { axisOf } from "../../core/range/stops.js";
import type { MarkOptions } from "../../core/range/types.js";
import { markLabels } from "../../core/scale/axis.js";
import { allApart, LABEL_SCALE, type LabelBox } from "../../core/scale/labels.js";
import { ringBox } from "../../core/scale/ring.js";
import { CLEARANCE, type DialScale, type Square } from "./dialScale.js";
/** The least distance from the centre to the outer end of the ticks, in px. */
const MIN_RIM = 28;
/** Marks that are almost in one place would need a ring of any size. */
const MAX_RIM = 400;

/** The scale of a selector. Every label stands by its mark, and the square grows if they need that. */
export function selectorScale(
  range: Range & MarkOptions,
  { size, fontSize, angleAt }: Square,
): DialScale {
  const labelSize = fontSize * LABEL_SCALE;
  const marks = markLabels(axisOf(range), range.marks, range.format);
  const boxesAt = (rim: number) =>
    marks.map(({ fraction, text }) =>
      ringBox(rim + 2 * CLEARANCE, angleAt(fraction), "outside", text, labelSize),
    );
  const reach = ({ x, y, width, height }: LabelBox) =>
    Math.max(Math.abs(x) + width / 2, Math.abs(y) + height / 2);
  const sizeAt = (rim: number) => Math.ceil(2 * Math.max(rim, ...boxesAt(rim).map(reach)));

  let rim = MIN_RIM;
  while (rim < MAX_RIM && !allApart(boxesAt(rim), labelSize / 3)) rim += 2;
  const minSize = sizeAt(rim);
  while (sizeAt(rim + 1) <= size) rim++;

  const boxes = boxesAt(rim);
  return {
    rim,
    minSize,
    labelSize,
    lines: marks.map(({ fraction }) => ({ fraction, major: true })),
    labels: marks.map((mark, index) => ({ ...mark, box: boxes[index] as LabelBox })),
    endsUnder: [],
  };
}
