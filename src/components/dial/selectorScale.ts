import type { Range } from "../../core/range/range.js";
import { axisOf } from "../../core/range/stops.js";
import { markLabels } from "../../core/scale/axis.js";
import { allApart, LABEL_SCALE, type ScaleLabel } from "../../core/scale/labels.js";
import { ringBox } from "../../core/scale/ring.js";
import { textWidth } from "../../core/scale/textWidth.js";
import { CLEARANCE, type DialScale, type Square } from "./dialScale.js";
import type { DialShapeOptions } from "./types.js";

/** The label size as a share of the font size, and the least radius in px. `compact` is for a small dial. */
const STYLES = {
  regular: { labelScale: LABEL_SCALE, minRim: 30 },
  compact: { labelScale: 10 / 12, minRim: 22 },
};
/** Marks that are almost in one place would need a ring of any size. */
const MAX_RIM = 400;
/** How much `textWidth` overestimates a lower-case letter, which it counts as a digit, in em. */
const LOWER_CASE_EXCESS = 0.06;

/**
 * The scale of a selector. Every label stands by its mark, and the square grows if they need that.
 * `isSizeFixed` says that the app or the page has chosen the size, so the dial shrinks first.
 */
export function selectorScale(
  range: Range & DialShapeOptions,
  { size, fontSize, angleAt }: Square,
  isSizeFixed: boolean,
): DialScale {
  const marks = markLabels(axisOf(range), range.marks, range.format);
  const measured = marks.map(({ fraction, text }) => ({
    angle: angleAt(fraction),
    ems: textWidth(text) - LOWER_CASE_EXCESS * text.replace(/[^a-z]/g, "").length,
  }));

  function layOut({ labelScale, minRim }: (typeof STYLES)["regular"]) {
    const labelSize = fontSize * labelScale;
    const boxesAt = (rim: number) =>
      measured.map(({ angle, ems }) => ringBox(rim + CLEARANCE, angle, "outside", ems, labelSize));
    const heightAt = (rim: number) =>
      2 * Math.max(rim, ...boxesAt(rim).map(({ y, height }) => Math.abs(y) + height / 2));
    const sizeAt = (rim: number) =>
      Math.ceil(
        Math.max(heightAt(rim), ...boxesAt(rim).map(({ x, width }) => 2 * Math.abs(x) + width)),
      );

    let rim = minRim;
    while (rim < MAX_RIM && !allApart(boxesAt(rim), labelSize / 3)) rim += 2;
    const minSize = sizeAt(rim);
    while (sizeAt(rim + 1) <= size) rim++;
    const labels = boxesAt(rim).map((box, index) => ({ ...(marks[index] as ScaleLabel), box }));
    return { rim, minSize, minHeight: heightAt(rim), labelSize, labels };
  }

  const regular = layOut(STYLES.regular);
  const smallest = isSizeFixed ? layOut(STYLES.compact) : regular;
  return {
    ...(regular.minSize > size ? smallest : regular),
    wantedSize: (range.size === undefined ? regular : smallest).minSize,
    lines: marks.map(({ fraction }) => ({ fraction, major: true })),
    endsUnder: [],
  };
}
