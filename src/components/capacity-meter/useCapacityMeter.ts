"use client";

import type { Localization } from "../../core/messages/localization.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import { spokenValue } from "../../core/meter/measurement.js";
import { createMeterStore } from "../../core/meter/meterStore.js";
import { METER_LAYOUT_OPTIONS } from "../../core/meter/options.js";
import { useMeter } from "../../core/meter/useMeter.js";
import { createLayoutCache } from "../../core/scale/layoutCache.js";
import { createSizeObserver } from "../../core/scale/sizeObserver.js";
import { flag } from "../../shared/flag.js";
import { checkProps } from "../../shared/propTypes.js";
import type { Store } from "../../shared/store.js";
import { useStore } from "../../shared/useStore.js";
import { hasScale, meterLayout, meterScale, meterStatus, withDefaultValue } from "./geometry.js";
import {
  CAPACITY_METER_OPTIONS,
  METER_SHAPE_OPTIONS,
  type CapacityMeterOptions,
  type CapacityMeterState,
} from "./types.js";

const LAYOUT_OPTIONS = { ...METER_LAYOUT_OPTIONS, ...METER_SHAPE_OPTIONS };

const createBarStore = (store: Store<CapacityMeterOptions>) => ({
  history: createMeterStore(store),
  bar: createSizeObserver(store, hasScale),
  getScale: createLayoutCache(LAYOUT_OPTIONS, meterScale),
});

/** `useCapacityMeter`, with the internals that the `CapacityMeter` component also needs. */
export function useCapacityMeterInternal(
  options: CapacityMeterOptions,
  localization: Localization<MeterMessages>,
) {
  const { history, bar, getScale } = useStore(createBarStore, options, [options.value]);
  const sample = withDefaultValue(options, history.getSample(options));
  const meter = useMeter(options, localization, sample);
  const { measurement, messages } = meter;
  const scale = getScale(options, localization.formatNumber, bar.get(options));
  const layout = meterLayout(scale, measurement, sample);

  const state: CapacityMeterState = Object.assign(layout, {
    status: meterStatus(options, layout, messages),
    labelProps: meter.labelProps,
    rootProps: Object.assign(meter.rootProps, {
      ref: bar.ref,
      "aria-valuetext": spokenValue(measurement, messages, layout.over),
      "data-over": flag(layout.over),
    }),
  });
  return { state, scale, meter, history };
}

/** The segments, ticks and ARIA of a bar that can overflow its capacity. */
export function useCapacityMeter(
  options: CapacityMeterOptions = {},
  localization: Localization<MeterMessages> = {},
): CapacityMeterState {
  return useCapacityMeterInternal(checkProps(options, CAPACITY_METER_OPTIONS), localization).state;
}
