import { cloneElement } from "react";
import { currentValue } from "../shared/liveValue.js";
import type { Localization } from "../shared/localization.js";
import { fontFamily } from "../theme/paints.js";
import type { CapacityMeterProps } from "./CapacityMeter.js";
import { meterLayout } from "./geometry.js";
import { meterFace } from "./MeterFace.js";

/**
 * A CapacityMeter's picture alone, `length` px wide. It uses no hook, so that it also renders where
 * only server components can.
 */
export function CapacityMeterStill({
  length = 240,
  formatNumber = String,
  ...props
}: CapacityMeterProps & Localization & { length?: number }) {
  const layout = meterLayout(props, currentValue(props.value), formatNumber, length);
  return cloneElement(meterFace(layout, props), { width: length, fontFamily });
}
