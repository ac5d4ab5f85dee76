"use client";

import { useElementSize } from "../../core/scale/sizeObserver.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import { spokenValue, statusOf, type MeterStatus } from "../../core/meter/measurement.js";
import type { MeterOptions } from "../../core/meter/types.js";
import { useMeter, type Meter, type MeterRootProps } from "../../core/meter/useMeter.js";
import { flag, type Flag } from "../../shared/flag.js";
import { isMotionValue } from "../../shared/liveValue.js";
import type { Localization } from "../../core/messages/localization.js";
import { useIsHydrated } from "../../shared/useIsHydrated.js";
import { gaugeLayout, type GaugeLayout, type GaugeShapeOptions } from "./geometry.js";

export interface GaugeOptions extends MeterOptions, GaugeShapeOptions {}

export interface GaugeState extends GaugeLayout {
  /** The zone's label or the word for stale, if there is a readout and could be either. */
  status: MeterStatus | undefined;
  /** `data-glides` is absent on a server, and for a `MotionValue`, which brings its own motion. */
  rootProps: MeterRootProps & { "data-glides": Flag };
  /** For the picture, whose size decides how many labels fit. */
  faceRef: (element: Element | null) => void;
  /** For the element that shows `label`. One that is not plain text names the gauge through these. */
  labelProps: { id?: string };
}

/** The half of `useGauge` that it shares with the meter. */
export const useGaugeMeter = (
  options: GaugeOptions,
  localization: Localization<MeterMessages>,
): Meter => useMeter({ ...options, showValue: options.showValue ?? true }, localization, "no data");

/** The other half. */
export function useGaugeLayout(options: GaugeOptions, meter: Meter): GaugeState {
  const { axis, messages, measurement, rootProps, labelProps } = meter;
  const [elementSize, faceRef] = useElementSize(true);
  // A glide needs an inline style, which a strict CSP would refuse in a server's HTML.
  const isHydrated = useIsHydrated();
  return {
    ...gaugeLayout(options, axis, measurement, elementSize),
    status:
      (options.showValue ?? true) ? statusOf(options, measurement, messages.stale) : undefined,
    faceRef,
    labelProps,
    rootProps: {
      ...rootProps,
      "aria-valuetext": spokenValue(measurement, messages),
      "data-glides": flag(isHydrated && !isMotionValue<unknown>(options.value)),
    },
  };
}

/** The angles, scale and ARIA of a round instrument that only shows a value. */
export function useGauge(
  options: GaugeOptions = {},
  localization: Localization<MeterMessages> = {},
): GaugeState {
  return useGaugeLayout(options, useGaugeMeter(options, localization));
}
