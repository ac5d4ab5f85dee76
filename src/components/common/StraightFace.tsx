// What the pictures of a slider and a meter share. Percentages make them fluid, with no inline style.

import type { ReactNode } from "react";
import { LABEL_LINE } from "../../core/scale/labels.js";
import type { StraightLabel, StraightLabels } from "../../core/scale/straightLabels.js";
import { roundCoordinate } from "../../shared/numbers.js";
import type { SvgPartProps } from "../../shared/parts.js";
import { mutedText, tick } from "../../theme/paints.js";
import { lineBetween, pointAt } from "../../core/scale/straightPoints.js";

type Straight = StraightLabels & { vertical: boolean };

/** A hairline across the track. */
export const tickProps = (
  vertical: boolean,
  along: number,
  from: number,
  to: number,
): SvgPartProps => ({
  stroke: tick,
  strokeWidth: 1,
  shapeRendering: "crispEdges",
  ...lineBetween(vertical, [along, from], [along, to]),
});

/** A triangle that stands `across` px out and points at the track, to be moved along it by `x` and `y`. */
export function arrowAt(vertical: boolean, along: number, tip: number, base: number) {
  const half = Math.abs(tip - base) * 0.65;
  const corners = [
    [0, tip],
    [-half, base],
    [half, base],
  ];
  const points = corners.map((corner) => (vertical ? corner.reverse() : corner)).join(" ");
  return {
    ...pointAt(vertical, along, 0),
    overflow: "visible",
    children: <polygon points={points} />,
  };
}

function linesOf(
  { lines }: StraightLabel,
  x: number | string,
  dx: number | undefined,
  size: number,
): ReactNode {
  if (lines.length === 1) return lines[0];
  // A browser ignores the offset of an empty line, so the first line with text makes up for them.
  const skipped = lines.findIndex((line) => line !== "");
  const dyOf = (index: number) => roundCoordinate(size * LABEL_LINE * (index === 0 ? skipped : 1));
  return lines.slice(skipped).map((text, index) => (
    <tspan key={index} x={x} dx={dx} dy={dyOf(index) || undefined}>
      {text}
    </tspan>
  ));
}

const ANCHOR_AT_END = ["start", "end"] as const;

/** The text of a label that starts `across` px out, and may pass the track's ends by `overhang` px. */
export function scaleLabelProps(
  { vertical, labelSize }: Straight,
  label: StraightLabel,
  across: number,
  overhang: number,
): SvgPartProps {
  const { fraction, heldAt, box } = label;
  const type = { "aria-hidden": true, fill: mutedText, fontSize: roundCoordinate(labelSize) };
  const outward = heldAt === undefined ? 0 : heldAt * 2 - 1;
  if (vertical) {
    const top = -box.height / 2 + outward * (box.height / 2 - overhang);
    const at = pointAt(true, heldAt ?? fraction, across);
    return {
      ...type,
      ...at,
      dy: roundCoordinate(top + labelSize),
      children: linesOf(label, at.x, undefined, labelSize),
    };
  }
  const at = pointAt(false, heldAt ?? fraction, roundCoordinate(across + labelSize));
  const dx = heldAt === undefined || overhang === 0 ? undefined : outward * overhang;
  const textAnchor = heldAt === undefined ? "middle" : ANCHOR_AT_END[heldAt];
  return { ...type, ...at, dx, textAnchor, children: linesOf(label, at.x, dx, labelSize) };
}

const blankLines = (count: number) => Array.from({ length: count }, () => "0").join("\n");

/**
 * Labels overflow the picture, so this invisible text reserves their space. Under a track it is as high as
 * the tallest. Beside one it is as wide as the widest, and as high as the two at the ends.
 */
export function scaleSpacer({ vertical, labels, endLines }: Straight): ReactNode {
  if (labels.length === 0) return undefined;
  const height = vertical ? endLines : Math.max(...labels.map((label) => label.lines.length));
  const widths = vertical ? labels.flatMap((label) => label.lines.map((line) => line.trim())) : [];
  return (
    <span
      className="knurl-scale-room"
      aria-hidden
      data-lines={blankLines(height)}
      data-reserve={widths.join("\n")}
    />
  );
}
