"use client";

import { useElementSize } from "../../core/scale/sizeObserver.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import { spokenValue, statusOf, type MeterStatus } from "../../core/meter/measurement.js";
import type { MeterOptions } from "../../core/meter/types.js";
import { useMeter, type Meter, type MeterRootProps } from "../../core/meter/useMeter.js";
import { flag, type Flag } from "../../shared/flag.js";
import type { Localization } from "../../core/messages/localization.js";
import { divisionsOf, meterLayout, type MeterLayout, type MeterShapeOptions } from "./geometry.js";

export interface CapacityMeterOptions extends MeterOptions, MeterShapeOptions {}

export interface CapacityMeterState extends MeterLayout {
  /** The zone's label or the word for stale, if there is a readout and could be either. */
  status: MeterStatus | undefined;
  /** For the outer element, whose length decides how many labels fit. */
  rootProps: MeterRootProps & { ref: (element: Element | null) => void; "data-over": Flag };
  /** For the element that shows `label`. One that is not plain text names the meter through these. */
  labelProps: { id?: string };
}

/** `useCapacityMeter`, given the half that it shares with the gauge. */
export function useBar(options: CapacityMeterOptions, meter: Meter): CapacityMeterState {
  const { axis, messages, value, measurement, rootProps, labelProps } = meter;
  const [elementSize, ref] = useElementSize((divisionsOf(options) ?? Infinity) > 1);
  const layout = meterLayout(options, axis, measurement, value, elementSize);
  return Object.assign(layout, {
    status: options.showValue ? statusOf(options, measurement, messages.stale) : undefined,
    labelProps,
    rootProps: {
      ref,
      "aria-valuetext": spokenValue(measurement, messages, layout.over),
      "data-over": flag(layout.over),
      ...rootProps,
    },
  });
}

/** The segments, ticks and ARIA of a bar that can overflow its capacity. */
export function useCapacityMeter(
  options: CapacityMeterOptions = {},
  localization: Localization<MeterMessages> = {},
): CapacityMeterState {
  return useBar(options, useMeter(options, localization, "min"));
}
