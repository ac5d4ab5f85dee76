import type { Painter } from "../../core/meter/meterStore.js";
import { attributeWriter, shownValue, textWriter } from "../../core/meter/paint.js";
import { spokenValue, statusText } from "../../core/meter/measurement.js";
import type { Meter } from "../../core/meter/useMeter.js";
import { flag } from "../../shared/flag.js";
import { segmentsOf, type MeterLayout } from "./geometry.js";
import { overflowShapes, peakLine, stretch } from "./shapes.js";

export const MOVING_PARTS = ["fill", "overflow", "stripes", "peak", "value", "status"];

/** The layout with every shape that a value could bring, so that none has to be rendered later. */
export const withEveryShape = <Layout extends MeterLayout>(layout: Layout): Layout => ({
  ...layout,
  segments: segmentsOf(layout, layout.capacityFraction, true),
  over: layout.hasData && (layout.over || layout.capacityFraction < 1),
});

/** Moves the shapes of a meter that was drawn `withEveryShape`. */
export function meterPainter(
  root: Element,
  meter: Meter,
  layout: MeterLayout,
  capacity: number,
): Painter {
  const { vertical, capacityFraction } = layout;
  const find = (name: string) => root.querySelector(`.knurl-capacity-meter-${name}`);
  const hasOverflow = withEveryShape(layout).over;
  const write = {
    root: attributeWriter(root),
    fills: [...root.querySelectorAll(".knurl-capacity-meter-fill")].map(attributeWriter),
    overflow: attributeWriter(find("overflow")),
    stripes: attributeWriter(find("stripes")),
    peak: attributeWriter(find("peak")),
    value: textWriter(find("value")),
    status: textWriter(find("status")),
  };

  return (sample) => {
    const measurement = meter.readingOf(sample);
    if (!measurement) return false;
    const isOver = (shownValue(sample, measurement.stale) ?? -Infinity) > capacity;
    write.root({
      "aria-valuenow": measurement.value,
      "aria-valuetext": spokenValue(measurement, meter.messages, isOver),
      "data-over": flag(isOver),
    });
    segmentsOf(measurement, capacityFraction, true).forEach(({ from, to }, index) =>
      write.fills[index]?.(stretch(vertical, from, to)),
    );
    if (hasOverflow) {
      const { bar, stripes } = overflowShapes(measurement, capacityFraction, vertical);
      write.overflow(bar);
      write.stripes(stripes);
    }
    if (measurement.peakFraction !== undefined) {
      write.peak(peakLine(vertical, measurement.peakFraction));
    }
    write.value(measurement.text);
    write.status(statusText(measurement, meter.messages.stale));
    return true;
  };
}
