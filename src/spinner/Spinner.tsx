"use client";

import { forwardRef, type HTMLAttributes } from "react";
import { mergeProps } from "../shared/mergeProps.js";
import { numberProp } from "../shared/numbers.js";
import { useMessages } from "../theme/useMessages.js";
import { spinnerGeometry } from "./geometry.js";
import { spinnerMessages } from "./messages.js";
import { ringProps } from "./SpinnerRing.js";
import { useRotor, type SpinnerClockOptions } from "./useRotor.js";

export interface SpinnerProps
  extends SpinnerClockOptions, Omit<HTMLAttributes<HTMLSpanElement>, "children"> {
  /**
   * The width and height, in pixels.
   * @default 24
   */
  size?: number;
  /**
   * The arc's thickness, in pixels.
   * @default 2
   */
  lineWidth?: number;
  /**
   * The arc's CSS colour.
   * @default the theme's accent
   */
  lineColor?: string;
  /**
   * The CSS colour of a plate behind the arc.
   * @default no plate
   */
  background?: string;
  /**
   * The radius of the plate's corners, in pixels.
   * @default 3
   */
  borderRadius?: number;
  /**
   * Milliseconds to stay invisible after mounting, so that a short wait shows nothing.
   * @default 0
   */
  delay?: number;
  /**
   * Progress in percent. With one, the ring fills instead of turning.
   * @default none
   */
  value?: number;
  /**
   * The name that assistive technology reads.
   * @default "Loading"
   */
  label?: string;
}

/** Shows that work is going on, and keeps turning while the main thread is busy with it. */
export const Spinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, SpinnerProps>(
  function Spinner(props, ref) {
    const {
      animationType = "bounce",
      direction,
      speed,
      playing,
      size,
      lineWidth,
      lineColor,
      background,
      borderRadius,
      delay,
      value,
      label,
      ...rest
    } = props;
    const { loading } = useMessages(spinnerMessages);
    const { rotorProps } = useRotor(props);
    const geometry = spinnerGeometry(props);
    const turns = geometry.percent === undefined;
    const own = {
      className: "knurl-spinner",
      role: "progressbar",
      "aria-label": label ?? loading,
      "aria-valuenow": geometry.percent,
      "data-animation": turns ? animationType : "none",
      style: {
        width: geometry.size,
        height: geometry.size,
        background,
        borderRadius: geometry.corner,
        animation: numberProp("delay", delay, 0) ? `knurl-wait ${delay}ms` : undefined,
      },
    };
    return (
      <span {...mergeProps(own, rest)} ref={ref}>
        <svg {...ringProps(props, geometry)} {...(turns && rotorProps)} />
      </span>
    );
  },
);
