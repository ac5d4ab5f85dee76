"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { mergeProps } from "../shared/mergeProps.js";
import { useJoinedRef } from "../shared/useJoinedRef.js";
import { ThemeContext } from "../theme/context.js";
import { meterFace, type MeterLookProps } from "./MeterFace.js";
import { useCapacityMeter, type CapacityMeterOptions } from "./useCapacityMeter.js";

export interface CapacityMeterProps
  extends
    CapacityMeterOptions,
    MeterLookProps,
    Omit<HTMLAttributes<HTMLDivElement>, "color" | "children"> {}

/** A bar that shows how much of a capacity is in use, and by how much it is exceeded. */
export const CapacityMeter = /* @__PURE__ */ forwardRef<HTMLDivElement, CapacityMeterProps>(
  function CapacityMeter(props, forwardedRef) {
    const {
      value,
      min,
      max,
      capacity,
      ticks,
      zones,
      format,
      label,
      color,
      overflowColor,
      showValue,
      ...rest
    } = props;
    const meter = useCapacityMeter(props, useContext(ThemeContext));
    const ref = useJoinedRef(meter.rootProps.ref, forwardedRef);
    const own = { ...meter.rootProps, ref, className: "knurl-capacity-meter" };
    return <div {...mergeProps(own, rest)}>{meterFace(meter, props)}</div>;
  },
);
