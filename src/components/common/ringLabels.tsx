import type { ReactNode } from "react";
import type { LabelBox, ScaleLabel } from "../../core/scale/labels.js";
import { roundCoordinate } from "../../shared/numbers.js";
import { itemState, renderPart, type Part, type SvgPartProps } from "../../shared/parts.js";
import { mutedText } from "../../theme/paints.js";

/** How far the baseline of a line of digits is below its middle, in em. */
export const BASELINE_DROP = 0.35;

interface RingState {
  labels: readonly (ScaleLabel & { box: LabelBox })[];
  labelSize: number;
}

type LabelPart<State extends RingState> = Part<
  SvgPartProps,
  State & { label: State["labels"][number] }
>;

/** The labels of a dial's or a gauge's scale. `widget` is the class name of its root. */
export function renderRingLabels<State extends RingState>(
  widget: string,
  state: State,
  parts: { mark?: LabelPart<State>; "tick-label"?: LabelPart<State> },
): ReactNode[] {
  return state.labels.map((label, index) => {
    const name = label.isMark ? "mark" : "tick-label";
    const props = {
      className: `${widget}-${name}`,
      "data-scale-value": label.value,
      fill: mutedText,
      fontSize: roundCoordinate(state.labelSize),
      x: roundCoordinate(label.box.x),
      y: roundCoordinate(label.box.y + state.labelSize * BASELINE_DROP),
      children: label.text,
    };
    return renderPart("text", parts[name], props, itemState(parts[name], state, { label }), index);
  });
}
