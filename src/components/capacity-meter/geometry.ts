import { readoutSamples, type MeterAxis } from "../../core/meter/meterAxis.js";
import type { Measurement, MeterZone } from "../../core/meter/types.js";
import { distinctFormat, tickLabels } from "../../core/scale/axis.js";
import type { ScaleTick } from "../../core/scale/roundScale.js";
import type { ElementSize } from "../../core/scale/size.js";
import type { StraightLabels } from "../../core/scale/straightLabels.js";
import { straightScale } from "../../core/scale/straightScale.js";
import { clamp, numberProp } from "../../shared/numbers.js";

export interface MeterShapeOptions {
  /**
   * The value above which the bar shows overflow.
   * @default `max`
   */
  capacity?: number;
  /**
   * The number of divisions, up to 100, with a label on each inner tick; 0 for none; or "auto" for a
   * scale of round numbers.
   * @default 10
   */
  ticks?: number | "auto";
  /**
   * The way that the bar runs. A vertical meter has `min` at the bottom.
   * @default "horizontal"
   */
  orientation?: "horizontal" | "vertical";
  /**
   * Shows the formatted value above the bar.
   * @default false
   */
  showValue?: boolean;
}

/** All that a drawing needs. Places run from 0 to 1 along the bar. */
export interface MeterLayout extends Measurement, StraightLabels {
  vertical: boolean;
  capacityFraction: number;
  /** Whether the value is above the capacity. */
  over: boolean;
  /** The filled stretches up to the capacity, one for each zone reached. From `min`, the first has no zone. */
  segments: { from: number; to: number; zone?: MeterZone }[];
  /** The ticks. Where labels would overlap, some have none. */
  ticks: { fraction: number; label?: string; major: boolean }[];
  /** Texts of which one is as wide as the readout gets. Empty unless `showValue`. */
  readoutSamples: string[];
}

const MAX_DIVISIONS = 100;

/** Undefined for "auto". */
export const divisionsOf = ({ ticks }: MeterShapeOptions): number | undefined =>
  ticks === "auto"
    ? undefined
    : Math.min(MAX_DIVISIONS, Math.round(numberProp("ticks", ticks, 10, -1)));

function innerTicks(axis: MeterAxis, divisions: number): ScaleTick[] {
  const fractions = Array.from({ length: divisions - 1 }, (_, index) => (index + 1) / divisions);
  const labelOf = distinctFormat(axis, fractions.map(axis.fromFraction), axis.format);
  return fractions.map((fraction) => {
    const value = axis.fromFraction(fraction);
    return { value, fraction, major: true, label: labelOf(value) };
  });
}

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

export const capacityOf = (options: MeterShapeOptions, axis: MeterAxis): number =>
  numberProp("capacity", options.capacity, axis.max);

/** `value` is the true one. Until the bar's `room` is known, every tick has its label. */
export function meterLayout(
  options: MeterShapeOptions,
  axis: MeterAxis,
  measurement: Measurement,
  value: number | null,
  elementSize?: ElementSize,
): MeterLayout {
  const vertical = options.orientation === "vertical";
  const capacity = capacityOf(options, axis);
  const capacityFraction = axis.toFraction(capacity);
  const scale = straightScale(vertical, 0, elementSize);
  const divisions = divisionsOf(options);
  const ticks = divisions === undefined ? scale.autoTicks(axis) : innerTicks(axis, divisions);
  const fitted = scale.fit(tickLabels(ticks));
  const labelled = new Set(fitted.labels.map((label) => label.fraction));

  return {
    vertical,
    capacityFraction,
    over: value !== null && value > capacity,
    segments: segmentsOf(measurement, capacityFraction),
    ticks: ticks.map(({ fraction, label, major }) => ({
      fraction,
      major,
      label: labelled.has(fraction) ? label : undefined,
    })),
    readoutSamples: options.showValue ? readoutSamples(axis) : [],
    ...fitted,
    ...measurement,
  };
}
