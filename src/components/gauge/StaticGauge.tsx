import { FONT_SIZE } from "../../core/scale/size.js";
import { wordsOf } from "../common/staticText.js";
import { staticRound } from "../common/StaticRound.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import { staticMeter } from "../../core/meter/staticMeter.js";
import type { Localization } from "../../core/messages/localization.js";
import type { HtmlPartProps, Part } from "../../shared/parts.js";
import type { GaugeProps } from "./Gauge.js";
import { gaugeFace } from "./GaugeFace.js";
import { gaugeLayout, DEFAULT_WIDTH } from "./geometry.js";
import type { GaugePartState } from "./parts.js";

/**
 * A Gauge as one picture, `length` px wide. It uses no hook, so that it also renders where only server
 * components can.
 */
export function StaticGauge({
  length: width = DEFAULT_WIDTH,
  ...props
}: GaugeProps & Localization<MeterMessages> & { length?: number }) {
  const { showValue = true, parts = {} } = props;
  const { axis, measurement, status } = staticMeter({ ...props, showValue }, "no data");
  const gauge = {
    ...gaugeLayout(props, axis, measurement, { width, height: Infinity, fontSize: FONT_SIZE }),
    status,
  };
  const height = Math.round(gauge.viewBox.height / gauge.pixel);
  const valuePart = parts.value as Part<HtmlPartProps, GaugePartState> | undefined;
  return staticRound(width, height, (svgProps) => gaugeFace(gauge, props, { svgProps }), [
    wordsOf("readout", showValue && !gauge.readout ? gauge.text : "", valuePart, gauge),
    wordsOf("label", props.label, parts.label, gauge),
    wordsOf("label", status?.text, parts.status, gauge),
  ]);
}
