import type { Range } from "../../core/range/range.js";
import { axisOf, readoutSamples, stepsFromMin, toFraction } from "../../core/range/stops.js";
import { markLabels, tickLabels, unlabelledTicks } from "../../core/scale/axis.js";
import { equalFractions, MAX_DIVISIONS, resolveDivisions } from "../../core/scale/equalTicks.js";
import { linear } from "../../core/scale/scales.js";
import type { ElementSize } from "../../core/scale/size.js";
import { straightScale, type StraightScale } from "../../core/scale/straightScale.js";
import { numberProp } from "../../shared/numbers.js";
import type { SliderState } from "./parts.js";
import type { SliderLayout, SliderShapeOptions } from "./types.js";

/** How far a thumb reaches past the end of the track, in px. Labels may too. */
export const THUMB_RADIUS = 8;

/** The least distance between the major ticks of an uneven scale, in px. */
const MAJOR_SPACING = 48;

export const hasScale = ({ ticks, marks }: SliderShapeOptions): boolean =>
  !!ticks || !!marks?.length;

type Tick = { fraction: number; major?: boolean };

function plainTicks(range: Range, ticks: number | true, scale: StraightScale): Tick[] {
  if (ticks !== true) {
    return equalFractions(resolveDivisions(ticks, 1)).map((fraction) => ({ fraction }));
  }
  // Equal pages would crowd into a band at one end.
  if (range.scale !== linear) return unlabelledTicks(axisOf(range), scale.length, MAJOR_SPACING);
  const pages = stepsFromMin(range, range.max) / range.pageSteps;
  const stride = Math.max(1, Math.ceil(pages / MAX_DIVISIONS));
  return Array.from({ length: pages / stride + 1 }, (_, index) => ({
    fraction: toFraction(range, range.min + index * stride * range.pageSteps * range.step),
  }));
}

/** The part of the layout that depends on the range and the size, and not on the value. */
export function sliderLayout(
  range: Range & SliderShapeOptions,
  elementSize?: ElementSize,
): Omit<SliderLayout, "fill"> {
  const vertical = range.orientation === "vertical";
  const axis = axisOf(range);
  const scale = straightScale(vertical, THUMB_RADIUS, elementSize);
  const marks = markLabels(axis, range.marks, range.format);
  const roundTicks = range.ticks === "auto" ? scale.autoTicks(axis) : [];
  const ticks: Tick[] =
    range.ticks && range.ticks !== "auto" ? plainTicks(range, range.ticks, scale) : roundTicks;

  return {
    vertical,
    ticks: ticks.map((tick) => tick.fraction),
    majorTicks: ticks.filter((tick) => tick.major).map((tick) => tick.fraction),
    marks: marks.map(({ fraction, text, value }) => ({ fraction, label: text, value })),
    ...(range.choices
      ? scale.fitAll(marks)
      : scale.fit(
          [...marks, ...tickLabels(roundTicks)],
          range.ticks === "auto" ? axis : undefined,
        )),
    readoutSamples: range.showValue ? readoutSamples(range) : [],
  };
}

/** The two ends of the fill: from the origin to the thumb, or between the outermost thumbs. */
export function fillOf(
  range: Range & SliderShapeOptions,
  thumbs: readonly { fraction: number }[],
): SliderLayout["fill"] {
  const origin = toFraction(range, numberProp("origin", range.origin, range.min));
  const [first, second] = thumbs;
  return [first && second ? first.fraction : origin, thumbs.at(-1)?.fraction ?? origin];
}

/** The index of the thumb nearest to a place on the track. */
export function nearestThumb(fractions: readonly number[], place: number): number {
  const distances = fractions.map((fraction) => Math.abs(fraction - place));
  return Math.max(0, distances.indexOf(Math.min(...distances)));
}

export const RANGE_DASH = " – ";

/** Sample texts for the whole readout, which has a number for each thumb. */
export const widestReadouts = ({ readoutSamples, thumbs }: SliderState): string[] =>
  readoutSamples.map((sample) => thumbs.map(() => sample).join(RANGE_DASH));
