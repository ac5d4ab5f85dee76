import { clamp, maxProp, numberProp, shorten } from "../shared/numbers.js";

export interface MeterZone {
  /** The value above which the zone starts. It lasts until the next zone, or the capacity. */
  from: number;
  /** A CSS colour. */
  color: string;
  /** Spoken after the value, while the value is in the zone. */
  label?: string;
}

export interface MeterScaleOptions {
  /**
   * The value at which the bar is empty.
   * @default 0
   */
  min?: number;
  /**
   * The value at which the bar is full.
   * @default 100
   */
  max?: number;
  /**
   * The value above which the bar shows overflow.
   * @default `max`
   */
  capacity?: number;
  /**
   * The number of divisions, up to 100; 0 for none. Each inner tick has a label.
   * @default 10
   */
  ticks?: number;
  /**
   * Thresholds below the capacity at which the bar changes colour.
   * @default none
   */
  zones?: readonly MeterZone[];
  /**
   * Gives the text that is shown and spoken for a value.
   * @default the number, in the theme's locale
   */
  format?: (value: number) => string;
}

/** All that a drawing needs. Places run from 0 to 1 along the bar. */
export interface MeterLayout {
  /** The value, kept inside the range. */
  value: number;
  min: number;
  max: number;
  /** The formatted value, which may lie outside the range. */
  text: string;
  fraction: number;
  capacityFraction: number;
  /** Whether the value is above the capacity. */
  over: boolean;
  /** The filled stretches up to the capacity, one for each zone reached. The first has no zone. */
  segments: { from: number; to: number; zone?: MeterZone }[];
  /** The inner ticks. Where labels would overlap, some have none. */
  ticks: { fraction: number; label?: string }[];
}

/** A generous guess at a label's width in px, with its gap, which needs no DOM. */
const labelWidth = (label: string) =>
  [...label].reduce((sum, letter) => sum + (/[MW%@m\u2e80-\uffff]/.test(letter) ? 12 : 7), 8);

function innerTicks(divisions: number, width: number, labelAt: (index: number) => string) {
  const labels = Array.from({ length: divisions - 1 }, (_, index) => labelAt(index + 1));
  const stride = Math.ceil((Math.max(...labels.map(labelWidth)) * divisions) / width) || 1;
  return labels.map((label, index) => ({
    fraction: (index + 1) / divisions,
    // Half a stride must also be left for the label before the end of the bar.
    label: (index + 1) % stride === 0 && index + 1 + stride / 2 <= divisions ? label : undefined,
  }));
}

/** `width` is the bar's, in px. Until it is known, every tick has its label. */
export function meterLayout(
  options: MeterScaleOptions,
  given: number | undefined,
  formatNumber: (value: number) => string,
  width = Infinity,
): MeterLayout {
  const min = numberProp("min", options.min, 0);
  const max = maxProp(numberProp("max", options.max, 100), min);
  const capacity = numberProp("capacity", options.capacity, max);
  const value = numberProp("value", given, min);
  const divisions = Math.min(100, Math.round(numberProp("ticks", options.ticks, 10, -1)));

  const place = (at: number) => clamp((at - min) / (max - min) || 0, 0, 1);
  const format = (at: number) =>
    options.format?.(at) ?? formatNumber(shorten(at, (max - min) / 10));

  const filled = Math.min(value, capacity);
  const zones = (options.zones ?? [])
    .filter((zone) => zone.from < filled)
    .sort((a, b) => a.from - b.from);

  const tickLabel = (index: number) =>
    format(shorten(min + ((max - min) * index) / divisions, (max - min) / 10));

  return {
    value: clamp(value, min, max),
    min,
    max,
    text: format(value),
    fraction: place(value),
    capacityFraction: place(capacity),
    over: value > capacity,
    segments: [undefined, ...zones].map((zone, index) => ({
      from: place(zone?.from ?? min),
      to: place(zones[index]?.from ?? filled),
      zone,
    })),
    ticks: divisions > 1 ? innerTicks(divisions, width, tickLabel) : [],
  };
}
