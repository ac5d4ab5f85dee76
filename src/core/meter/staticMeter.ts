import { currentValue } from "../../shared/liveValue.js";
import type { Localization } from "../messages/localization.js";
import { meterMessages, type MeterMessages } from "../messages/meter.js";
import { measure, measuredValue, statusOf } from "./measurement.js";
import { meterAxis } from "./meterAxis.js";
import type { MeterOptions } from "./types.js";

/** What a meter or gauge shows when it first renders, worked out without hooks. */
export function staticMeter(
  props: MeterOptions & Localization<MeterMessages> & { showValue?: boolean },
  withoutValue: "min" | "no data",
) {
  const axis = meterAxis(props, props.formatNumber ?? String);
  const given = currentValue(props.value as number | null | undefined);
  const value = measuredValue(given, withoutValue === "min" ? axis.min : null);
  const measurement = measure(props, axis, value);
  const staleText = props.messages?.stale ?? meterMessages.stale;
  return {
    axis,
    value,
    measurement,
    status: props.showValue ? statusOf(props, measurement, staleText) : undefined,
  };
}
