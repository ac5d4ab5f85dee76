// What the scales of dials, sliders, meters and gauges have in common.

import {
  formatWithUnit,
  withPrefix,
  type FormatNumber,
  type UnitOptions,
} from "../numbers/formatQuantity.js";
import type { ScaleLabel } from "./labels.js";
import { roundScale, type ScaleTick, type ScaleTrack } from "./roundScale.js";
import { log, type Scale } from "./scales.js";

/** Values along a track: where each is drawn, and how a scale names it. */
export interface Axis {
  min: number;
  max: number;
  scale: Scale;
  toFraction(value: number): number;
  labelOf(value: number): string;
}

export type Mark = number | { value: number; label?: string };

/** A round value needs all its digits, or two ticks of a narrow range would read alike. */
const ALL_DIGITS = 15;

/**
 * How a round tick is named, on a scale that goes `reach` from 0. Where a readout shows the unit, the
 * scale does not repeat it.
 */
export function tickLabeller(
  options: UnitOptions & { format?: FormatNumber; showValue?: boolean; scale?: unknown },
  formatNumber: FormatNumber,
  reach: number,
): FormatNumber {
  const { format, unit, showValue, scale } = options;
  if (format) return format;
  if (unit !== undefined && !showValue) {
    return (value) => formatWithUnit(value, options, ALL_DIGITS, formatNumber);
  }
  return (value) => {
    // 0.5 reads better than 500m on the way from 0 to 1.
    const isPlain = unit === undefined || (scale !== "log" && reach >= 1 && Math.abs(value) < 1);
    return withPrefix(
      value,
      isPlain ? { siPrefix: false } : options,
      ALL_DIGITS,
      formatNumber,
    ).join("");
  };
}

export const autoTicks = (
  axis: Axis,
  track: Pick<ScaleTrack, "length" | "gap" | "boxOf" | "isClosed">,
): ScaleTick[] => roundScale({ ...axis, ...track, isLog: axis.scale === log });

/** Round ticks with no labels, no nearer than `spacing` px for the major ones. */
export function unlabelledTicks(axis: Axis, length: number, spacing: number): ScaleTick[] {
  const boxOf = (fraction: number) => ({ x: fraction * length, y: 0, width: spacing, height: 1 });
  return autoTicks({ ...axis, labelOf: String }, { length, gap: 0, boxOf }).map((tick) => ({
    ...tick,
    label: undefined,
  }));
}

export const tickLabels = (ticks: readonly ScaleTick[]): ScaleLabel[] =>
  ticks.flatMap(({ value, fraction, label }) =>
    label === undefined ? [] : [{ value, fraction, text: label, isMark: false }],
  );

/** The marks that are in range. One with no label shows its formatted value. */
export function markLabels(
  axis: Axis,
  marks: readonly Mark[] = [],
  format: FormatNumber,
): ScaleLabel[] {
  return marks
    .map((mark) => (typeof mark === "object" ? mark : { value: mark }))
    .map(({ value, label }) => ({ value: Number(value), label }))
    .filter(({ value }) => value >= axis.min && value <= axis.max)
    .map(({ value, label }) => ({
      value,
      fraction: axis.toFraction(value),
      text: String(label ?? format(value)),
      isMark: true,
    }));
}

/** Uneven places along a track, where values have as many digits as they ever do. */
const SAMPLE_PLACES = [0, 0.0137, 0.2371, 0.4887, 0.7613, 0.9871, 1];

/** Texts of which one is about as wide as a readout gets. */
export const sampleTexts = (textAt: (fraction: number) => string): string[] => [
  ...new Set(SAMPLE_PLACES.map(textAt)),
];
