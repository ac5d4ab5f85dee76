import { spokenValue, statusText } from "../../core/meter/measurement.js";
import type { Painter } from "../../core/meter/meterStore.js";
import { attributeWriter, textWriter } from "../../core/meter/paint.js";
import type { Measurement } from "../../core/meter/types.js";
import type { Meter } from "../../core/meter/useMeter.js";
import { flag } from "../../shared/flag.js";
import { isOver, segmentsOf, type MeterScale } from "./geometry.js";
import { overflowShapes, peakLine, stretch } from "./shapes.js";
import type { MeterLayout } from "./types.js";

export const MOVING_PARTS = ["fill", "overflow", "stripes", "peak", "value", "status"];

/** The layout with every fill that a value could need, so that none has to be rendered later. */
export const withEveryFill = <Layout extends MeterLayout>(layout: Layout): Layout => ({
  ...layout,
  segments: segmentsOf(layout, layout.capacityFraction, true),
});

/** The overflow shapes that React rendered into each holder, which may be out of the DOM just now. */
const overflowElements = /* @__PURE__ */ new WeakMap<Element, Element[]>();

/** Makes a function that takes the overflow shapes out of the DOM while the meter is not over. */
function overflowWriter(holder: Element | null, { capacityFraction, vertical }: MeterLayout) {
  if (!holder) return undefined;
  const elements = overflowElements.get(holder) ?? [...holder.children];
  overflowElements.set(holder, elements);
  const writerOf = (name: string) =>
    attributeWriter(elements.find((one) => one.matches(`.knurl-capacity-meter-${name}`)));
  const [writeBar, writeStripes] = [writerOf("overflow"), writerOf("stripes")];
  return (measurement: Measurement, over: boolean) => {
    if (over !== holder.hasChildNodes()) holder.replaceChildren(...(over ? elements : []));
    if (!over) return;
    const { bar, stripes } = overflowShapes(measurement, capacityFraction, vertical);
    writeBar(bar);
    writeStripes(stripes);
  };
}

/** Moves the shapes of a meter that was drawn `withEveryFill`. */
export function meterPainter(
  root: Element,
  { meter, state: layout, scale }: { meter: Meter; state: MeterLayout; scale: MeterScale },
): Painter {
  const { vertical, capacityFraction } = layout;
  const find = (name: string) => root.querySelector(`.knurl-capacity-meter-${name}`);
  const write = {
    root: attributeWriter(root),
    fills: [...root.querySelectorAll(".knurl-capacity-meter-fill")].map(attributeWriter),
    overflow: overflowWriter(root.querySelector("[data-overflow-holder]"), layout),
    peak: attributeWriter(find("peak")),
    value: textWriter(find("value")),
    status: textWriter(find("status")),
  };

  return (sample) => {
    const measurement = meter.remeasure(sample);
    const over = isOver(sample, scale);
    if (!measurement || (!write.overflow && over !== layout.over)) return false;
    write.root({
      "aria-valuenow": measurement.value,
      "aria-valuetext": spokenValue(measurement, meter.messages, over),
      "data-over": flag(over),
    });
    segmentsOf(measurement, capacityFraction, true).forEach(({ from, to }, index) =>
      write.fills[index]?.(stretch(vertical, from, to)),
    );
    write.overflow?.(measurement, over);
    if (measurement.peakFraction !== undefined) {
      write.peak(peakLine(vertical, measurement.peakFraction));
    }
    write.value(measurement.text);
    write.status(statusText(measurement, meter.messages, over && scale.hasCapacity));
    return true;
  };
}
