"use client";

import type { Localization } from "../../core/messages/localization.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import { spokenValue, statusOf } from "../../core/meter/measurement.js";
import { createMeterStore } from "../../core/meter/meterStore.js";
import { METER_LAYOUT_OPTIONS } from "../../core/meter/options.js";
import { useMeter } from "../../core/meter/useMeter.js";
import { createLayoutCache } from "../../core/scale/layoutCache.js";
import { createSizeObserver } from "../../core/scale/sizeObserver.js";
import { flag } from "../../shared/flag.js";
import { isMotionValue } from "../../shared/liveValue.js";
import { checkProps } from "../../shared/propTypes.js";
import type { Store } from "../../shared/store.js";
import { useIsHydrated } from "../../shared/useIsHydrated.js";
import { useStore } from "../../shared/useStore.js";
import { createAngleUnwrapper, gaugeLayout, gaugeScale } from "./geometry.js";
import { GAUGE_OPTIONS, GAUGE_SHAPE_OPTIONS, type GaugeOptions, type GaugeState } from "./types.js";

const LAYOUT_OPTIONS = { ...METER_LAYOUT_OPTIONS, ...GAUGE_SHAPE_OPTIONS };

const createGaugeStore = (store: Store<GaugeOptions>) => ({
  history: createMeterStore(store),
  face: createSizeObserver(store, () => true),
  unwrapAngle: createAngleUnwrapper(),
  getScale: createLayoutCache(LAYOUT_OPTIONS, gaugeScale),
});

/** `useGauge`, with the internals that the `Gauge` component also needs. */
export function useGaugeInternal(options: GaugeOptions, localization: Localization<MeterMessages>) {
  const { history, face, getScale, unwrapAngle } = useStore(createGaugeStore, options, [
    options.value,
  ]);
  const meter = useMeter(options, localization, history.getSample(options));
  const { measurement, messages } = meter;
  const scale = getScale(options, localization.formatNumber, face.get(options));
  // A glide needs an inline style, which a strict CSP would refuse in a server's HTML.
  const isHydrated = useIsHydrated();

  const gauge: GaugeState = Object.assign(gaugeLayout(scale, measurement), {
    status: (options.showValue ?? true) ? statusOf(options, measurement, messages) : undefined,
    faceRef: face.ref,
    labelProps: meter.labelProps,
    rootProps: Object.assign(meter.rootProps, {
      "aria-valuetext": spokenValue(measurement, messages),
      "data-glides": flag(isHydrated && !isMotionValue<unknown>(options.value)),
    }),
  });
  if (options.wrapping && gauge.sweep === 360 && gauge.hasData) {
    gauge.angle = unwrapAngle(gauge.angle);
  }
  return { gauge, scale, meter, history };
}

/** The angles, scale and ARIA of a round instrument that only shows a value. */
export function useGauge(
  options: GaugeOptions = {},
  localization: Localization<MeterMessages> = {},
): GaugeState {
  return useGaugeInternal(checkProps(options, GAUGE_OPTIONS), localization).gauge;
}
