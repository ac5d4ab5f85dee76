import { renderPart } from "../../shared/parts.js";
import {
  labelProps,
  readoutProps,
  renderEnds,
  renderLabel,
  type Captions,
} from "../common/frame.js";
import type { GaugeLookProps } from "./GaugeFace.js";
import type { GaugePartState } from "./parts.js";
import type { GaugeOptions } from "./types.js";

/** The HTML under a gauge's picture. */
export function gaugeCaptions(
  gauge: GaugePartState,
  { label, showValue = true, parts = {} }: GaugeOptions & GaugeLookProps,
  ownLabelProps?: object,
): Captions {
  const { status } = gauge;
  const readout = () => readoutProps("knurl-gauge-value", gauge.text, gauge.readoutSamples);
  return {
    ends: renderEnds("knurl-gauge", gauge.endsUnder ?? [], parts, gauge),
    value: showValue && !gauge.readout && renderPart("span", parts.value, readout(), gauge),
    label: renderLabel(
      "span",
      parts.label,
      labelProps("knurl-gauge-label", label, ownLabelProps),
      gauge,
    ),
    status:
      status &&
      renderPart(
        "span",
        parts.status,
        readoutProps("knurl-gauge-status", status.text, status.samples),
        gauge,
      ),
  };
}
