import { autoTicks, endLabels, type Axis } from "./axis.js";
import { LABEL_SCALE, type ScaleLabel } from "./labels.js";
import { FONT_SIZE, type ElementSize } from "./size.js";
import {
  allStraightLabels,
  straightBox,
  straightLabels,
  type StraightLabels,
} from "./straightLabels.js";

/** What a track is taken to be until it is measured, in px. */
const DEFAULT_LENGTH = { horizontal: 240, vertical: 144 };
/** Long enough for every label, which is what a server and a fake DOM show. */
const UNMEASURED = 1e6;

export type StraightScale = ReturnType<typeof straightScale>;

/** Lays out the scale of a slider or meter, whose text may pass its ends by `overhang` px. */
export function straightScale(
  vertical: boolean,
  overhang: number,
  elementSize: ElementSize | undefined,
) {
  const measured = vertical ? elementSize?.height : elementSize?.width;
  const length = measured ?? DEFAULT_LENGTH[vertical ? "vertical" : "horizontal"];
  const fontSize = (elementSize?.fontSize ?? FONT_SIZE) * LABEL_SCALE;
  const track = { vertical, length, overhang, fontSize };
  const labelTrack = { ...track, length: measured ?? UNMEASURED };
  const fitAll = (labels: ScaleLabel[]) => allStraightLabels(labelTrack, labels);
  const fitSome = (labels: ScaleLabel[]) =>
    labels.length > 0
      ? straightLabels(labelTrack, labels)
      : { labels: [], labelSize: fontSize, endLines: 0 };
  return {
    length,
    autoTicks: (axis: Axis) =>
      autoTicks(axis, {
        length,
        gap: fontSize * 1.25,
        boxOf: (fraction, label) => straightBox(track, fraction, [label]),
      }),
    fitAll,
    /** The labels that fit. Given the axis of a labelled scale, it keeps at least two. */
    fit(labels: ScaleLabel[], axis?: Axis): StraightLabels {
      const fitted = fitSome(labels);
      if (!axis || fitted.labels.length > 1) return fitted;
      const ends = endLabels(axis);
      const inner = labels.filter(({ value }) => value > axis.min && value < axis.max);
      const withEnds = fitSome([...ends.slice(0, 1), ...inner, ...ends.slice(1)]);
      return withEnds.labels.length > 1 ? withEnds : fitAll(ends);
    },
  };
}
