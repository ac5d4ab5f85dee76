import { stepsFromMin, toFraction, type Range } from "../range/range.js";
import { numberProp } from "../shared/numbers.js";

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
   * The number of equal divisions to tick off, up to 100, or `true` for a tick at each page step.
   * @default 0
   */
  ticks?: number | boolean;
  /**
   * Values to label along the track. One with no `label` shows its formatted value.
   * @default none
   */
  marks?: readonly (number | { value: number; label?: string })[];
}

/** All that a drawing needs besides the thumbs. Places run from 0 to 1 along the track. */
export interface SliderLayout {
  vertical: boolean;
  /** The two ends of the filled part. */
  fill: [number, number];
  ticks: number[];
  marks: { fraction: number; label: string }[];
}

const MOST_DIVISIONS = 100;

function tickFractions(ticks: number | boolean | undefined, range: Range): number[] {
  if (!ticks) return [];
  const upTo = (last: number, place: (index: number) => number) =>
    Array.from({ length: Math.floor(last) + 1 }, (_, index) => place(index));
  if (ticks !== true) {
    const divisions = Math.min(MOST_DIVISIONS, Math.ceil(numberProp("ticks", ticks, 1, 0)));
    return upTo(divisions, (index) => index / divisions);
  }
  const pages = stepsFromMin(range, range.max) / range.pageSteps;
  const stride = Math.ceil(pages / MOST_DIVISIONS) || 1;
  return upTo(pages / stride, (index) =>
    toFraction(range, range.min + index * stride * range.pageSteps * range.step),
  );
}

export function sliderLayout(
  range: Range & SliderShapeOptions,
  thumbs: readonly { fraction: number }[],
): SliderLayout {
  const origin = toFraction(range, numberProp("origin", range.origin, range.min));
  const [first, second] = thumbs;
  return {
    vertical: range.orientation === "vertical",
    fill: [first && second ? first.fraction : origin, thumbs.at(-1)?.fraction ?? origin],
    ticks: tickFractions(range.ticks, range),
    marks: (range.marks ?? [])
      .map((mark) => (typeof mark === "number" ? { value: mark } : mark))
      .filter(({ value }) => value >= range.min && value <= range.max)
      .map(({ value, label }) => ({
        fraction: toFraction(range, value),
        label: label ?? range.format(value),
      })),
  };
}

/** The index of the thumb nearest to a place on the track. */
export function nearestThumb(thumbs: readonly { fraction: number }[], place: number): number {
  const distances = thumbs.map(({ fraction }) => Math.abs(fraction - place));
  return Math.max(0, distances.indexOf(Math.min(...distances)));
}
