import { spokenValue, statusText } from "../../core/meter/measurement.js";
import type { Painter } from "../../core/meter/meterStore.js";
import { attributeWriter, textWriter } from "../../core/meter/paint.js";
import type { Measurement } from "../../core/meter/types.js";
import type { Meter } from "../../core/meter/useMeter.js";
import type { GaugeScale } from "./geometry.js";
import { dashOf, peakPath, turnOf } from "./shapes.js";
import type { GaugeLayout } from "./types.js";

export const MOVING_PARTS = ["fill", "needle", "peak", "value", "status"];

/** Moves the shapes of a gauge. */
export function gaugePainter(
  root: Element,
  { meter, gauge, scale }: { meter: Meter; gauge: GaugeLayout; scale: GaugeScale },
  colorOf: (measurement: Measurement) => string,
): Painter {
  const find = (name: string) => root.querySelector(`.knurl-gauge-${name}`);
  const write = {
    root: attributeWriter(root),
    fill: attributeWriter(find("fill")),
    needle: attributeWriter(find("needle")),
    peak: attributeWriter(find("peak")),
    value: textWriter(find("value")),
    status: textWriter(find("status")),
  };
  const readoutWidth = scale.readoutWidthFor(gauge.text);

  return (sample) => {
    const measurement = meter.remeasure(sample);
    if (!measurement || scale.readoutWidthFor(measurement.text) !== readoutWidth) return false;
    write.root({
      "aria-valuenow": measurement.value,
      "aria-valuetext": spokenValue(measurement, meter.messages),
    });
    write.fill({
      stroke: colorOf(measurement),
      strokeDasharray: dashOf(gauge, measurement.fraction),
    });
    write.needle({ transform: turnOf(gauge, measurement.fraction) });
    if (measurement.peakFraction !== undefined) {
      write.peak({ d: peakPath(gauge, measurement.peakFraction) });
    }
    write.value(measurement.text);
    write.status(statusText(measurement, meter.messages));
    return true;
  };
}
