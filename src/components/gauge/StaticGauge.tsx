import type { Localization } from "../../core/messages/localization.js";
import { withMeterDefaults, type MeterMessages } from "../../core/messages/meter.js";
import { measure, measuredValue, statusOf } from "../../core/meter/measurement.js";
import { meterAxis } from "../../core/meter/meterAxis.js";
import { FONT_SIZE } from "../../core/scale/size.js";
import { endsOnOneLine, staticRound } from "../common/staticFrame.js";
import { gaugeCaptions } from "./captions.js";
import type { GaugeProps } from "./Gauge.js";
import { gaugeFace } from "./GaugeFace.js";
import { DEFAULT_WIDTH, gaugeLayout, gaugeScale } from "./geometry.js";

/**
 * A Gauge as one picture, `length` px wide. It uses no hook, so that it also renders where only server
 * components can.
 */
export function StaticGauge({
  length: width = DEFAULT_WIDTH,
  ...props
}: GaugeProps & Localization<MeterMessages> & { length?: number }) {
  const { showValue = true, formatNumber } = props;
  const sample = { value: measuredValue(props.value) };
  const measurement = measure(props, meterAxis(props, formatNumber ?? String), sample);
  const messages = withMeterDefaults(props.messages);
  const status = showValue ? statusOf(props, measurement, messages) : undefined;
  const scale = gaugeScale(props, formatNumber, { width, height: Infinity, fontSize: FONT_SIZE });
  const gauge = { ...gaugeLayout(scale, measurement), status };
  return staticRound(
    { width, height: Math.round(gauge.viewBox.height / gauge.pixel) },
    (svgProps) => gaugeFace(gauge, props, { scale, svgProps }),
    gaugeCaptions({ ...gauge, endsUnder: endsOnOneLine(gauge.endsUnder) }, props),
  );
}
