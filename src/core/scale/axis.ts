// What the scales of dials, sliders, meters and gauges have in common.

import { anyOf, listOf, nodeType, numberType, shapeOf } from "../../shared/propTypes.js";
import { safeCall } from "../../shared/safeCall.js";
import { MAX_DIGITS } from "../numbers/decimals.js";
import { formatInNotation, withPrefix, type FormatNumber } from "../numbers/formatQuantity.js";
import { resolveNotation, type Notation, type UnitOptions } from "../numbers/notation.js";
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

export const marksType = /* @__PURE__ */ listOf(
  /* @__PURE__ */ anyOf(
    numberType,
    /* @__PURE__ */ shapeOf({ value: numberType, label: nodeType }, "value"),
  ),
);

/** A user's `format`, with `fallback` standing in if there is none, or wherever it throws. */
export const formatOr = (format: FormatNumber | undefined, fallback: FormatNumber): FormatNumber =>
  format ? (value) => String(safeCall(format, value) ?? fallback(value)) : fallback;

const PLAIN: Notation = { unit: "", prefix: "", power: 0, decimals: undefined };

/**
 * Returns the function that labels a round tick, on a scale that goes `reach` from 0. Where a readout
 * shows the unit, the scale does not repeat it. A label has all its digits, or two ticks of a narrow
 * range would read alike, and it has no trailing zeros.
 */
export function tickLabeller(
  options: UnitOptions & { format?: FormatNumber; showValue?: boolean; scale?: unknown },
  formatNumber: FormatNumber,
  reach: number,
): FormatNumber {
  const { format, unit, showValue, scale } = options;
  let notation: Notation | undefined;
  return formatOr(format, (value) => {
    // Most widgets have no scale, so this waits for the first label.
    notation ??= { ...resolveNotation(options), decimals: undefined };
    if (unit !== undefined && !showValue) {
      return formatInNotation(value, notation, MAX_DIGITS, formatNumber);
    }
    // The readout shows a fixed prefix along with the unit.
    if (notation.prefix !== undefined) {
      return withPrefix(value, notation, MAX_DIGITS, formatNumber)[0];
    }
    // 0.5 reads better than 500m on the way from 0 to 1.
    const isPlain = scale !== "log" && reach >= 1 && Math.abs(value) < 1;
    return withPrefix(value, isPlain ? PLAIN : notation, MAX_DIGITS, formatNumber).join("");
  });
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

/** The ticks' labels. If a custom `format` gives neighbours the same text, only the first has it. */
export const tickLabels = (ticks: readonly ScaleTick[]): ScaleLabel[] =>
  ticks
    .flatMap(({ value, fraction, label }) =>
      label === undefined ? [] : [{ value, fraction, text: label, isMark: false }],
    )
    .filter(({ text }, index, all) => text !== all[index - 1]?.text);

/** `format` if it tells these values apart, and otherwise the labeller of ticks, which keeps every digit. */
export function distinctFormat(axis: Axis, values: number[], format: FormatNumber): FormatNumber {
  const texts = new Set(values.map((value) => format(value)));
  return texts.size < new Set(values).size ? axis.labelOf : format;
}

/** The marks that are in range. One with no label shows its formatted value. */
export function markLabels(
  axis: Axis,
  marks: readonly Mark[] = [],
  format: FormatNumber,
): ScaleLabel[] {
  const inRange = marks
    .map((mark) => (typeof mark === "object" ? mark : { value: mark }))
    .map(({ value, label }) => ({ value: Number(value), label }))
    .filter(({ value }) => value >= axis.min && value <= axis.max);
  const unlabelled = inRange.flatMap(({ value, label }) => (label == null ? value : []));
  const labelOf = distinctFormat(axis, unlabelled, format);
  return inRange.map(({ value, label }) => ({
    value,
    fraction: axis.toFraction(value),
    text: String(label ?? labelOf(value)),
    isMark: true,
  }));
}

/** Uneven places along a track, where values have as many digits as they ever do. */
const SAMPLE_PLACES = [0, 0.0137, 0.2371, 0.4887, 0.7613, 0.9871, 1];

/** Sample texts, the widest of which is about as wide as a readout gets. */
export const sampleTexts = (textAt: (fraction: number) => string): string[] => [
  ...new Set(SAMPLE_PLACES.map(textAt)),
];

/** The labels of the two ends, which a scale falls back on when fewer than two round labels fit. */
export const endLabels = (axis: Axis): ScaleLabel[] =>
  [...new Set([axis.min, axis.max])].map((value) => ({
    value,
    fraction: axis.toFraction(value),
    text: axis.labelOf(value),
    isMark: false,
  }));
