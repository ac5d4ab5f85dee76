import { autoTicks, type Axis } from "./axis.js";
import { LABEL_SCALE, type ScaleLabel } from "./labels.js";
import { FONT_SIZE, type ElementSize } from "./size.js";
import { allStraightLabels, straightBox, straightLabels } from "./straightLabels.js";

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
  return {
    length,
    autoTicks: (axis: Axis) =>
      autoTicks(axis, {
        length,
        gap: fontSize * 1.25,
        boxOf: (fraction, label) => straightBox(track, fraction, [label]),
      }),
    fitAll: (labels: ScaleLabel[]) =>
      allStraightLabels({ ...track, length: measured ?? UNMEASURED }, labels),
    fit: (labels: ScaleLabel[]) =>
      labels.length > 0
        ? straightLabels({ ...track, length: measured ?? UNMEASURED }, labels)
        : { labels: [], labelSize: fontSize, endLines: 0 },
  };
}
