import { currentValue } from "../../shared/liveValue.js";
import { clamp, fromNumericString, numberProp } from "../../shared/numbers.js";
import { warnOnce } from "../../shared/warn.js";
import type { Localization } from "../messages/localization.js";
import { meterMessages, type MeterMessages } from "../messages/meter.js";
import { meterAxis, type MeterAxis } from "./meterAxis.js";
import type { Sample } from "./meterStore.js";
import type { Measurement, MeterOptions } from "./types.js";

const NO_DATA = "–";

/** The `value` prop as a number, which may be infinite, or `null` for no data. */
export function measuredValue(given: MeterOptions["value"]): number | null {
  const value = fromNumericString("value", currentValue<unknown>(given) ?? null);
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

/** The part of a measurement that depends on the value. */
export function measureValue(
  axis: MeterAxis,
  bands: Measurement["bands"],
  { value, peak }: Sample,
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
    peakFraction: peak === undefined ? undefined : axis.toFraction(peak),
  };
}

export function measure(options: MeterOptions, axis: MeterAxis, sample: Sample): Measurement {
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
  return Object.assign(measureValue(axis, bands, sample), {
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

/** The measurement in words. `isOver` puts a meter's overflow in place of its zone. */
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

/** A meter's state in words. `samples` are all the words that it could be, for which space is reserved. */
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

/** What a meter or gauge shows when it first renders, worked out without hooks. */
export function staticMeasurement(
  props: MeterOptions & Localization<MeterMessages> & { showValue?: boolean },
  value: number | null,
) {
  const measurement = measure(props, meterAxis(props, props.formatNumber ?? String), { value });
  const staleText = props.messages?.stale ?? meterMessages.stale;
  return {
    measurement,
    status: props.showValue ? statusOf(props, measurement, staleText) : undefined,
  };
}
