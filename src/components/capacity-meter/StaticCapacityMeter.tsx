import type { Room } from "../../core/scale/size.js";
import { wordsOf } from "../common/staticText.js";
import { stillReading } from "../../core/meter/staticMeter.js";
import { straightStill } from "../common/StaticStraight.js";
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
export function CapacityMeterStill({
  length,
  ...props
}: CapacityMeterProps & Localization<MeterMessages> & { length?: number }) {
  const { parts = {} } = props;
  const { axis, value, reading, status } = stillReading(props, "min");
  const stateIn = (room?: Room) => ({ ...meterLayout(props, axis, reading, value, room), status });
  const unmeasured = stateIn();

  return straightStill({
    vertical: unmeasured.vertical,
    length,
    breadth: BREADTH,
    inset: 0,
    headingGap: 2,
    bareWidth: reading.bands.length > 0 ? BREADTH + 4 : BREADTH,
    label: wordsOf("label", props.label, parts.label, unmeasured),
    readouts: [
      wordsOf("label", status?.text, parts.status, unmeasured),
      wordsOf("readout", props.showValue ? reading.text : "", parts.value, unmeasured),
    ],
    draw(room) {
      const state = stateIn(room);
      return {
        ...state,
        tickRoom: state.bands.length > 0 ? 2 : 0,
        face: (svgProps) => meterFace(state, props, svgProps),
      };
    },
  });
}
