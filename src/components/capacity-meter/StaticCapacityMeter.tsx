import type { Localization } from "../../core/messages/localization.js";
import { withMeterDefaults, type MeterMessages } from "../../core/messages/meter.js";
import { measure, measuredValue } from "../../core/meter/measurement.js";
import { meterAxis } from "../../core/meter/meterAxis.js";
import { pixelsOf, staticStraight, type StaticSizes } from "../common/staticFrame.js";
import type { CapacityMeterProps } from "./CapacityMeter.js";
import { meterCaptions } from "./captions.js";
import {
  meterLayout,
  meterScale,
  meterStatus,
  withDefaultValue,
  type MeterScale,
} from "./geometry.js";
import { meterFace } from "./MeterFace.js";
import { BAR_WIDTH, BREADTH } from "./shapes.js";

/**
 * A CapacityMeter as one picture, whose fluid side is `length` px. It uses no hook, so that it also
 * renders where only server components can.
 */
export function StaticCapacityMeter({
  length,
  tokens,
  ...props
}: CapacityMeterProps & Localization<MeterMessages> & StaticSizes) {
  const breadth = (BREADTH * (pixelsOf(tokens?.barSize) ?? BAR_WIDTH)) / BAR_WIDTH;
  const sample = withDefaultValue(props, { value: measuredValue(props.value) });
  const measurement = measure(props, meterAxis(props, props.formatNumber ?? String), sample);
  function stateOf(scale: MeterScale) {
    const layout = meterLayout(scale, measurement, sample);
    return { ...layout, status: meterStatus(props, layout, withMeterDefaults(props.messages)) };
  }
  const unmeasured = stateOf(meterScale(props, props.formatNumber));
  const hasZones = measurement.bands.length > 0;

  return staticStraight({
    vertical: unmeasured.vertical,
    length,
    breadth,
    inset: 0,
    headingGap: 2,
    overhang: hasZones ? 2 : 0,
    bareWidth: hasZones ? breadth + 4 : breadth,
    captions: meterCaptions(unmeasured, props),
    layOut(size) {
      const scale = meterScale(props, props.formatNumber, size);
      return {
        ...scale,
        face: (svgProps) => meterFace(stateOf(scale), props, { scale, svgProps, breadth }),
      };
    },
  });
}
