import type { ElementSize } from "../../core/scale/size.js";
import type { StraightLabels } from "../../core/scale/straightLabels.js";
import { markLabels, tickLabels, unlabelledTicks, type Mark } from "../../core/scale/axis.js";
import {
  axisOf,
  readoutSamples,
  stepsFromMin,
  toFraction,
  type Range,
} from "../../core/range/range.js";
import { linear } from "../../core/scale/scales.js";
import { straightScale, type StraightScale } from "../../core/scale/straightScale.js";
import { numberProp } from "../../shared/numbers.js";

export interface SliderShapeOptions {
  /**
   * The way that the track runs. A vertical slider has `min` at the bottom.
   * @default "horizontal"
   */
  orientation?: "horizontal" | "vertical";
  /**
   * The value at which the fill starts: 0 for a balance control. Several thumbs fill between them.
   * @default `min`
   */
  origin?: number;
  /**
   * The number of equal divisions to tick off, up to 100; `true` for a tick at each page step; or
   * "auto" for a labelled scale of round numbers.
   * @default 0
   */
  ticks?: number | boolean | "auto";
  /**
   * Values to label along the track. One with no `label` shows its formatted value.
   * @default none
   */
  marks?: readonly Mark[];
  /**
   * Shows the formatted value above the track.
   * @default false
   */
  showValue?: boolean;
}

/** All that a drawing needs besides the thumbs. Places run from 0 to 1 along the track. */
export interface SliderLayout extends StraightLabels {
  vertical: boolean;
  /** The two ends of the filled part. */
  fill: [number, number];
  ticks: number[];
  /** Those of the ticks that stand out. */
  majorTicks: number[];
  marks: { fraction: number; label: string; value: number }[];
  /** Texts of which one is as wide as a thumb's gets. Empty unless `showValue`. */
  readoutSamples: string[];
}

/** How far a thumb reaches past the end of the track, in px. Labels may too. */
export const THUMB_RADIUS = 8;

const MAX_DIVISIONS = 100;
/** The least distance between the major ticks of an uneven scale, in px. */
const MAJOR_SPACING = 48;

export const hasScale = ({ ticks, marks }: SliderShapeOptions): boolean =>
  !!ticks || !!marks?.length;

type Tick = { fraction: number; major?: boolean };

function plainTicks(range: Range, ticks: number | true, scale: StraightScale): Tick[] {
  const upTo = (last: number, place: (index: number) => number) =>
    Array.from({ length: Math.floor(last) + 1 }, (_, index) => ({ fraction: place(index) }));
  if (ticks !== true) {
    const divisions = Math.min(MAX_DIVISIONS, Math.ceil(numberProp("ticks", ticks, 1, 0)));
    return upTo(divisions, (index) => index / divisions);
  }
  // Equal pages would crowd into a band at one end.
  if (range.scale !== linear) return unlabelledTicks(axisOf(range), scale.length, MAJOR_SPACING);
  const pages = stepsFromMin(range, range.max) / range.pageSteps;
  const stride = Math.max(1, Math.ceil(pages / MAX_DIVISIONS));
  return upTo(pages / stride, (index) =>
    toFraction(range, range.min + index * stride * range.pageSteps * range.step),
  );
}

export function sliderLayout(
  range: Range & SliderShapeOptions,
  thumbs: readonly { fraction: number }[],
  elementSize?: ElementSize,
): SliderLayout {
  const vertical = range.orientation === "vertical";
  const axis = axisOf(range);
  const scale = straightScale(vertical, THUMB_RADIUS, elementSize);
  const marks = markLabels(axis, range.marks, range.format);
  const roundTicks = range.ticks === "auto" ? scale.autoTicks(axis) : [];
  const ticks: Tick[] =
    range.ticks && range.ticks !== "auto" ? plainTicks(range, range.ticks, scale) : roundTicks;

  const origin = toFraction(range, numberProp("origin", range.origin, range.min));
  const [first, second] = thumbs;
  return {
    vertical,
    fill: [first && second ? first.fraction : origin, thumbs.at(-1)?.fraction ?? origin],
    ticks: ticks.map((tick) => tick.fraction),
    majorTicks: ticks.filter((tick) => tick.major).map((tick) => tick.fraction),
    marks: marks.map(({ fraction, text, value }) => ({ fraction, label: text, value })),
    ...scale.fit([...marks, ...tickLabels(roundTicks)]),
    readoutSamples: range.showValue ? readoutSamples(range) : [],
  };
}

/** The index of the thumb nearest to a place on the track. */
export function nearestThumb(fractions: readonly number[], place: number): number {
  const distances = fractions.map((fraction) => Math.abs(fraction - place));
  return Math.max(0, distances.indexOf(Math.min(...distances)));
}
