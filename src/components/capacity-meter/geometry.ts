import type { MeterMessages } from "../../core/messages/meter.js";
import { statusOf, type MeterStatus } from "../../core/meter/measurement.js";
import { meterAxis, readoutSamples } from "../../core/meter/meterAxis.js";
import type { Sample } from "../../core/meter/meterStore.js";
import type { Measurement, MeterOptions } from "../../core/meter/types.js";
import type { FormatNumber } from "../../core/numbers/formatQuantity.js";
import { markLabels, tickLabels } from "../../core/scale/axis.js";
import { equalTicks, resolveDivisions } from "../../core/scale/equalTicks.js";
import type { ElementSize } from "../../core/scale/size.js";
import { straightScale } from "../../core/scale/straightScale.js";
import { clamp, numberProp } from "../../shared/numbers.js";
import type { CapacityMeterOptions, MeterLayout } from "./types.js";

const DEFAULT_DIVISIONS = 10;

export const hasScale = ({ ticks, marks }: CapacityMeterOptions): boolean =>
  ticks === "auto" || !!marks?.length || resolveDivisions(ticks, DEFAULT_DIVISIONS) > 1;

/** A meter with no `value` prop is empty, whereas one whose value is `null` has no data. */
export const withDefaultValue = (options: MeterOptions, sample: Sample): Sample =>
  options.value === undefined ? { value: numberProp("min", options.min, 0) } : sample;

/** Each zone's share of the fill. With `keepsEmpty`, one that is not reached is there too, with no length. */
export function segmentsOf(
  { hasData, bands, originFraction, fraction }: Measurement,
  capacityFraction: number,
  keepsEmpty = false,
): MeterLayout["segments"] {
  if (!hasData) return [];
  const filled = Math.min(fraction, capacityFraction);
  const [start, end] = [Math.min(originFraction, filled), Math.max(originFraction, filled)];
  const plain = { from: 0, to: bands[0]?.from ?? 1, zone: undefined };
  return [plain, ...bands]
    .filter(
      ({ from, to, zone }) => keepsEmpty || ((from < end || !zone) && (to > start || start === 0)),
    )
    .map(({ from, to, zone }) => ({
      from: clamp(start, from, to),
      to: clamp(end, from, to),
      zone,
    }));
}

export type MeterScale = Omit<MeterLayout, keyof Measurement | "over" | "segments"> & {
  capacity: number;
  /** Whether `capacity` was given. Without it, a value above `max` is only off the scale. */
  hasCapacity: boolean;
};

/**
 * The part of the layout that depends on the range and the size, and not on the value. Until the size
 * is known, every tick has its label.
 */
export function meterScale(
  options: CapacityMeterOptions,
  formatNumber: FormatNumber = String,
  elementSize?: ElementSize,
): MeterScale {
  const axis = meterAxis(options, formatNumber);
  const vertical = options.orientation === "vertical";
  const capacity = numberProp("capacity", options.capacity, axis.max);
  const scale = straightScale(vertical, 0, elementSize);
  const innerTicks = (divisions: number) => equalTicks(axis, divisions, axis.format).slice(1, -1);
  const marks = markLabels(axis, options.marks, axis.format);
  const ownTicks =
    options.ticks === "auto"
      ? scale.autoTicks(axis)
      : innerTicks(resolveDivisions(options.ticks, marks.length > 0 ? 0 : DEFAULT_DIVISIONS));
  const ticks = [
    ...ownTicks,
    ...marks.map(({ fraction, text }) => ({ fraction, label: text, major: true })),
  ];
  const fitted = scale.fit(
    [...marks, ...tickLabels(ownTicks)],
    options.ticks === "auto" || ownTicks.length > 1 ? axis : undefined,
  );
  const labelled = new Set(fitted.labels.map((label) => label.fraction));

  return {
    vertical,
    capacity,
    hasCapacity: options.capacity !== undefined,
    capacityFraction: axis.toFraction(capacity),
    ticks: ticks.map(({ fraction, label, major }) => ({
      fraction,
      major,
      label: labelled.has(fraction) ? label : undefined,
    })),
    readoutSamples: options.showValue ? readoutSamples(axis) : [],
    ...fitted,
  };
}

export const isOver = ({ value }: Sample, { capacity }: MeterScale): boolean =>
  value !== null && value > capacity;

export const meterLayout = (
  scale: MeterScale,
  measurement: Measurement,
  sample: Sample,
): MeterLayout => ({
  ...scale,
  ...measurement,
  over: isOver(sample, scale),
  segments: segmentsOf(measurement, scale.capacityFraction),
});

export function meterStatus(
  options: CapacityMeterOptions,
  layout: MeterLayout,
  messages: Required<MeterMessages>,
): MeterStatus | undefined {
  const isOver = options.capacity === undefined ? undefined : layout.over;
  return options.showValue ? statusOf(options, layout, messages, isOver) : undefined;
}
