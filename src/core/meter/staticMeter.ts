import { currentValue } from "../../shared/liveValue.js";
import type { Localization } from "../messages/localization.js";
import { meterMessages, type MeterMessages } from "../messages/meter.js";
import { measuredValue, meterAxis, meterReading, statusOf } from "./measurement.js";
import type { MeterOptions } from "./types.js";

/** What a meter or gauge shows when it first renders, worked out without hooks. */
export function stillReading(
  props: MeterOptions & Localization<MeterMessages> & { showValue?: boolean },
  withoutValue: "min" | "no data",
) {
  const axis = meterAxis(props, props.formatNumber ?? String);
  const given = currentValue(props.value as number | null | undefined);
  const value = measuredValue(given, withoutValue === "min" ? axis.min : null);
  const reading = meterReading(props, axis, value);
  const staleText = props.messages?.stale ?? meterMessages.stale;
  return {
    axis,
    value,
    reading,
    status: props.showValue ? statusOf(props, reading, staleText) : undefined,
  };
}
