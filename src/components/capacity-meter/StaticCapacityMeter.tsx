import type { ElementSize } from "../../core/scale/size.js";
import { wordsOf } from "../common/staticText.js";
import { staticMeter } from "../../core/meter/staticMeter.js";
import { staticStraight } from "../common/StaticStraight.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import type { Localization } from "../../core/messages/localization.js";
import type { CapacityMeterProps } from "./CapacityMeter.js";
import { meterLayout } from "./geometry.js";
import { meterFace } from "./MeterFace.js";
import { BREADTH } from "./shapes.js";

/**
 * A CapacityMeter as one picture, whose fluid side is `length` px. It uses no hook, so that it also
 * renders where only server components can.
 */
export function StaticCapacityMeter({
  length,
  ...props
}: CapacityMeterProps & Localization<MeterMessages> & { length?: number }) {
  const { parts = {} } = props;
  const { axis, value, measurement, status } = staticMeter(props, "min");
  const stateIn = (elementSize?: ElementSize) => ({
    ...meterLayout(props, axis, measurement, value, elementSize),
    status,
  });
  const unmeasured = stateIn();

  return staticStraight({
    vertical: unmeasured.vertical,
    length,
    breadth: BREADTH,
    inset: 0,
    headingGap: 2,
    bareWidth: measurement.bands.length > 0 ? BREADTH + 4 : BREADTH,
    label: wordsOf("label", props.label, parts.label, unmeasured),
    readouts: [
      wordsOf("label", status?.text, parts.status, unmeasured),
      wordsOf("readout", props.showValue ? measurement.text : "", parts.value, unmeasured),
    ],
    draw(elementSize) {
      const state = stateIn(elementSize);
      return {
        ...state,
        tickRoom: state.bands.length > 0 ? 2 : 0,
        face: (svgProps) => meterFace(state, props, svgProps),
      };
    },
  });
}
