"use client";

import { useMemo, useState, type AriaAttributes } from "react";
import { flag, type Flag } from "../shared/flag.js";
import type { LiveValue } from "../shared/liveValue.js";
import type { Localization } from "../shared/localization.js";
import { useLiveValue } from "../shared/useLiveValue.js";
import { meterLayout, type MeterLayout, type MeterScaleOptions } from "./geometry.js";
import { meterMessages, type MeterMessages } from "./messages.js";

export interface CapacityMeterOptions extends MeterScaleOptions {
  /**
   * The amount in use. With a framer-motion `MotionValue`, only this meter renders when it changes.
   * @default `min`
   */
  value?: number | LiveValue<number>;
  /**
   * The meter's name, which is shown and spoken. Without one, give `aria-label`.
   * @default none
   */
  label?: string;
}

export interface CapacityMeterState extends MeterLayout {
  /** For the outer element, whose width decides how many labels fit. */
  rootProps: AriaAttributes & {
    ref: (element: Element | null) => void;
    role: "meter";
    "data-over": Flag;
  };
}

/** Makes a ref that reports its element's width. */
function widthRef(onWidth: (width: number | undefined) => void) {
  let observer: ResizeObserver | undefined;
  return (element: Element | null) => {
    observer?.disconnect();
    // The element's own window, which may be an iframe's. jsdom has no observer.
    const Observer = element?.ownerDocument.defaultView?.ResizeObserver;
    if (!Observer) return;
    const measure = () => onWidth(element.clientWidth || undefined);
    observer = new Observer(measure);
    observer.observe(element);
    measure();
  };
}

const unmeasured = () => {};

/** The segments, ticks and ARIA of a bar that can overflow its capacity. */
export function useCapacityMeter(
  options: CapacityMeterOptions = {},
  { formatNumber = String, messages }: Localization<MeterMessages> = {},
): CapacityMeterState {
  const [width, setWidth] = useState<number>();
  const layout = meterLayout(options, useLiveValue(options.value), formatNumber, width);
  const hasLabels = layout.ticks.length > 0;
  const ref = useMemo(() => (hasLabels ? widthRef(setWidth) : unmeasured), [hasLabels]);
  const zoneLabel = layout.segments.at(-1)?.zone?.label;

  const rootProps: CapacityMeterState["rootProps"] = {
    ref,
    role: "meter",
    "aria-label": options.label,
    "aria-valuemin": layout.min,
    "aria-valuemax": layout.max,
    "aria-valuenow": layout.value,
    "aria-valuetext": layout.over
      ? (messages?.overCapacity ?? meterMessages.overCapacity)(layout.text)
      : zoneLabel
        ? `${layout.text}, ${zoneLabel}`
        : layout.text,
    "data-over": flag(layout.over),
  };
  return Object.assign(layout, { rootProps });
}
