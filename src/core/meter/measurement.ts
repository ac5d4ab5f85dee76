import { clamp, fromNumericString, numberProp } from "../../shared/numbers.js";
import { warnOnce } from "../../shared/warn.js";
import type { MeterMessages } from "../messages/meter.js";
import type { MeterAxis } from "./meterAxis.js";
import type { Measurement, MeterOptions } from "./types.js";

const NO_DATA = "–";

/** The `value` prop as a number, which may be infinite, or `null` for no data. */
export function measuredValue(
  given: number | null | undefined,
  fallback: number | null,
): number | null {
  if (given === undefined) return fallback;
  const value = fromNumericString("value", given);
  if (typeof value === "number" && !isNaN(value)) return value;
  if (process.env.NODE_ENV !== "production" && value !== null) {
    warnOnce("`value` is not a number, and is shown as no data. Pass null to say so.");
  }
  return null;
}

type MovingMeasurement = Pick<
  Measurement,
  "value" | "hasData" | "text" | "fraction" | "offScale" | "zone" | "peakFraction"
>;

function offScaleOf({ min, max }: MeterAxis, value: number): Measurement["offScale"] {
  if (value > max) return "above";
  // Silence is the bottom of a scale in dB, and not a fault.
  return value < min && value !== -Infinity ? "below" : undefined;
}

/** What the value decides of a reading. `peak` is undefined if none is held. */
export function measureValue(
  axis: MeterAxis,
  bands: Measurement["bands"],
  value: number | null,
  peak: number | undefined,
): MovingMeasurement {
  const { min, max } = axis;
  const shown = value ?? min;
  // A zone that starts at the very bottom holds the bottom too.
  const band = bands.findLast(
    ({ zone }) => zone.from < shown || (zone.from === min && shown === min),
  );
  return {
    value: clamp(shown, min, max),
    hasData: value !== null,
    text: value === null ? NO_DATA : axis.format(value),
    fraction: axis.toFraction(shown),
    offScale: offScaleOf(axis, shown),
    zone: value === null ? undefined : band?.zone,
    peakFraction:
      peak === undefined || value === null ? undefined : axis.toFraction(Math.max(peak, value)),
  };
}

export function measure(
  options: MeterOptions,
  axis: MeterAxis,
  value: number | null,
  peak?: number,
): Measurement {
  const { min, max, toFraction } = axis;
  const zones = (options.zones ?? [])
    .filter((zone) => !isNaN(zone.from))
    .sort((a, b) => a.from - b.from);
  const bands = zones.map((zone, index) => ({
    from: toFraction(zone.from),
    to: toFraction(zones[index + 1]?.from ?? max),
    zone,
  }));
  const target = numberProp("target", options.target ?? undefined, undefined);
  return Object.assign(measureValue(axis, bands, value, peak), {
    min,
    max,
    bands,
    stale: !!options.stale,
    originFraction: toFraction(numberProp("origin", options.origin, min)),
    target:
      target === undefined
        ? undefined
        : { fraction: toFraction(target), text: axis.format(target) },
  });
}

/** The reading in words. `isOver` puts a meter's overflow in place of its zone. */
export function spokenValue(
  measurement: Measurement,
  messages: Required<MeterMessages>,
  isOver = false,
): string {
  const { text, offScale, zone, stale, target } = measurement;
  let spoken = measurement.hasData ? text : messages.noData;
  if (isOver) spoken = messages.overCapacity(text);
  if (!isOver && offScale) {
    spoken += `, ${offScale === "above" ? messages.aboveScale : messages.belowScale}`;
  }
  if (!isOver && zone?.label) spoken += `, ${zone.label}`;
  if (stale) spoken += `, ${messages.stale}`;
  if (target) spoken += `, ${messages.target(target.text)}`;
  return spoken;
}

/** A reading's state in words, and all that those could be, for which room is kept. */
export interface MeterStatus {
  text: string;
  samples: string[];
}

export const statusText = ({ stale, zone }: Measurement, staleText: string): string =>
  stale ? staleText : (zone?.label ?? "");

/** Undefined for a meter that never has anything to say. */
export function statusOf(
  options: MeterOptions,
  measurement: Measurement,
  staleText: string,
): MeterStatus | undefined {
  const samples = measurement.bands.flatMap(({ zone }) => zone.label ?? []);
  if (options.stale !== undefined) samples.push(staleText);
  if (samples.length === 0) return undefined;
  return { text: statusText(measurement, staleText), samples };
}
