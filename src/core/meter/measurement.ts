import { currentValue } from "../../shared/liveValue.js";
import { clamp, fromNumericString, numberProp } from "../../shared/numbers.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import type { MeterMessages } from "../messages/meter.js";
import type { MeterAxis } from "./meterAxis.js";
import type { Sample } from "./meterStore.js";
import type { Measurement, MeterOptions, MeterZone } from "./types.js";

export const NO_DATA = "–";

/** The `value` prop as a number, which may be infinite, or `null` for no data. */
export function measuredValue(given: MeterOptions["value"]): number | null {
  const value = fromNumericString("value", currentValue<unknown>(given) ?? null);
  if (typeof value === "number" && !isNaN(value)) return value;
  if (HAS_ENV && process.env.NODE_ENV !== "production" && value !== null) {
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

export const sortZones = (zones: readonly MeterZone[] = []): MeterZone[] =>
  zones.filter((zone) => !isNaN(zone.from)).sort((a, b) => a.from - b.from);

/** Whether a value has reached a zone. */
export const isInZone = (value: number, zone: MeterZone, isInclusive?: boolean): boolean =>
  value > zone.from || (value === zone.from && !!(zone.inclusive || isInclusive));

/** The part of a measurement that depends on the value. */
export function measureValue(
  axis: MeterAxis,
  bands: Measurement["bands"],
  { value, peak }: Sample,
): MovingMeasurement {
  const { min, max } = axis;
  const shown = value === null ? min : axis.wrap(value);
  // A zone that starts at the very bottom holds the bottom too.
  const band = bands.findLast(({ zone }) => isInZone(shown, zone, zone.from === min));
  return {
    value: clamp(shown, min, max),
    hasData: value !== null,
    text: value === null ? NO_DATA : axis.format(shown),
    fraction: axis.toFraction(shown),
    offScale: offScaleOf(axis, shown),
    zone: value === null ? undefined : band?.zone,
    peakFraction: peak === undefined ? undefined : axis.toFraction(axis.wrap(peak)),
  };
}

const measureTarget = (axis: MeterAxis, target: number) => ({
  fraction: axis.toFraction(target),
  text: axis.format(target),
  offScale: offScaleOf(axis, target),
});

export function measure(options: MeterOptions, axis: MeterAxis, sample: Sample): Measurement {
  const { min, max, toFraction } = axis;
  const zones = sortZones(options.zones);
  const bands = zones.map((zone, index) => ({
    from: toFraction(zone.from),
    to: toFraction(zones[index + 1]?.from ?? max),
    zone,
  }));
  const target = numberProp("target", options.target ?? undefined, undefined);
  return Object.assign(measureValue(axis, bands, sample), {
    min,
    max,
    bands,
    stale: !!options.stale,
    originFraction: toFraction(numberProp("origin", options.origin, min)),
    target: target === undefined ? undefined : measureTarget(axis, axis.wrap(target)),
  });
}

/** The measurement in words. `isOver` puts a meter's overflow in place of its zone. */
export function spokenValue(
  measurement: Measurement,
  messages: Required<MeterMessages>,
  isOver = false,
): string {
  const { text, offScale, zone, stale, target } = measurement;
  let spoken = measurement.hasData ? text : messages.noData;
  if (isOver) spoken = messages.overCapacity(text);
  if (!isOver && offScale) spoken += `, ${messages[`${offScale}Scale`]}`;
  if (!isOver && zone?.label) spoken += `, ${zone.label}`;
  if (stale) spoken += `, ${messages.stale}`;
  if (target) spoken += `, ${messages.target(target.text)}`;
  if (target?.offScale) spoken += `, ${messages[`${target.offScale}Scale`]}`;
  return spoken;
}

/** A meter's state in words. `samples` are all the words that it could be, for which space is reserved. */
export interface MeterStatus {
  text: string;
  samples: string[];
}

/** The words of the spoken "751 MB, over capacity" without the value, so one translation serves both. */
const overCapacityText = ({ overCapacity }: MeterMessages) =>
  overCapacity("").replace(/^[\s\p{P}]+|[\s\p{P}]+$/gu, "");

export function statusText(
  { stale, zone }: Pick<Measurement, "stale" | "zone">,
  messages: Required<MeterMessages>,
  isOver?: boolean,
): string {
  if (stale) return messages.stale;
  return isOver ? overCapacityText(messages) : (zone?.label ?? "");
}

/**
 * Undefined for a meter that has neither a zone with a label nor a `stale` prop. `isOver` is given only
 * by a meter with a capacity.
 */
export function statusOf(
  options: Pick<MeterOptions, "zones" | "stale">,
  measurement: Pick<Measurement, "stale" | "zone">,
  messages: Required<MeterMessages>,
  isOver?: boolean,
): MeterStatus | undefined {
  const samples = options.zones?.flatMap((zone) => zone.label ?? []) ?? [];
  if (options.stale !== undefined) samples.push(messages.stale);
  if (samples.length === 0) return undefined;
  if (isOver !== undefined) samples.push(overCapacityText(messages));
  return { text: statusText(measurement, messages, isOver), samples };
}
