import { renderPart } from "../../shared/parts.js";
import { labelProps, readoutProps, renderLabel, type Captions } from "../common/frame.js";
import type { MeterLookProps } from "./MeterFace.js";
import type { MeterPartState } from "./parts.js";
import type { CapacityMeterOptions } from "./types.js";

/** The HTML around a meter's picture. */
export function meterCaptions(
  meter: MeterPartState,
  { label, showValue, parts = {} }: CapacityMeterOptions & MeterLookProps,
  ownLabelProps?: object,
): Captions {
  const { status } = meter;
  const readout = (name: "status" | "value", text: string, samples: string[]) =>
    renderPart(
      "span",
      parts[name],
      readoutProps(`knurl-capacity-meter-${name}`, text, samples),
      meter,
    );
  const props = labelProps("knurl-capacity-meter-label", label, ownLabelProps);
  return {
    label: renderLabel("span", parts.label, props, meter),
    status: status && readout("status", status.text, status.samples),
    value: showValue && readout("value", meter.text, meter.readoutSamples),
  };
}
