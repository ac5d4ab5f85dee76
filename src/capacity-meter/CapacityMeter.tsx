"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { mergeProps } from "../shared/mergeProps.js";
import { omitProps } from "../shared/splitProps.js";
import { ThemeContext } from "../theme/context.js";
import { meterFace, type MeterLookProps } from "./MeterFace.js";
import { useCapacityMeter, type CapacityMeterOptions } from "./useCapacityMeter.js";

export interface CapacityMeterProps
  extends
    CapacityMeterOptions,
    MeterLookProps,
    Omit<HTMLAttributes<HTMLDivElement>, "color" | "children"> {}

const METER_OPTIONS = [
  "value",
  "min",
  "max",
  "capacity",
  "ticks",
  "zones",
  "format",
  "label",
  "color",
  "overflowColor",
  "showValue",
] as const;

/** A bar that shows how much of a capacity is in use, and by how much it is exceeded. */
export const CapacityMeter = /* @__PURE__ */ forwardRef<HTMLDivElement, CapacityMeterProps>(
  function CapacityMeter(props, ref) {
    const meter = useCapacityMeter(props, useContext(ThemeContext));
    // The hook's ref goes on the svg instead, since padding may make the bar narrower than the root.
    const own = { ...meter.rootProps, ref, className: "knurl-capacity-meter" };
    return (
      <div {...mergeProps(own, omitProps(props, METER_OPTIONS))}>
        {meterFace(meter, props, meter.rootProps.ref)}
      </div>
    );
  },
);
