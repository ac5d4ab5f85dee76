"use client";

import { forwardRef, type HTMLAttributes } from "react";
import { mergeProps } from "../../shared/mergeProps.js";
import { numberProp } from "../../shared/numbers.js";
import { useForwardedRef } from "../../shared/useForwardedRef.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { useMessages } from "../../theme/useMessages.js";
import { spinnerGeometry, type SpinnerShape } from "./geometry.js";
import { spinnerMessages } from "../../core/messages/spinner.js";
import { SPINNER_TYPES } from "./propTypes.js";
import { spinnerFace, type SpinnerParts } from "./SpinnerFace.js";
import { SwingingArc } from "./SwingingArc.js";
import { useCspSafeStyle } from "./useCspSafeStyle.js";
import { useRotor, type SpinnerClockOptions } from "./useRotor.js";

export type { SpinnerParts, SpinnerPartState } from "./SpinnerFace.js";

export interface SpinnerProps
  extends SpinnerClockOptions, SpinnerShape, Omit<HTMLAttributes<HTMLSpanElement>, "children"> {
  /**
   * The arc's CSS colour.
   * @default the theme's accent
   */
  lineColor?: string;
  /**
   * Milliseconds to stay invisible after mounting, so that a short wait shows nothing.
   * @default 0
   */
  delay?: number;
  /**
   * The name that assistive technology reads.
   * @default "Loading"
   */
  label?: string;
  /**
   * Restyles, redraws or hides the `arc` and the `track`.
   * @default none
   */
  parts?: SpinnerParts;
}

/** Shows that work is going on, and keeps moving while the main thread is busy with it. */
export const Spinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, SpinnerProps>(
  function Spinner(ownProps, ref) {
    const props = useDefaults("Spinner", ownProps, SPINNER_TYPES);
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
      parts,
      ...rest
    } = props;
    const { loading } = useMessages(spinnerMessages);
    const { rotorProps, velocity } = useRotor(props);
    const geometry = spinnerGeometry(props);
    const face = spinnerFace(props, geometry);
    const turns = geometry.percent === undefined;
    const swings = turns && animationType === "bounce" && typeof parts?.arc !== "function";

    const wait = numberProp("delay", delay, 0);
    const style = {
      "--knurl-spinner-size": `${geometry.size}px`,
      background,
      borderRadius: `${geometry.corner}px`,
      animation: wait > 0 ? `knurl-wait ${wait}ms` : undefined,
    };
    const rootRef = useForwardedRef(ref);
    useCspSafeStyle(rootRef, style);

    const own = {
      className: "knurl-spinner",
      role: "progressbar",
      "aria-label": label ?? loading,
      "aria-valuenow": geometry.percent,
      "data-animation": turns ? animationType : "none",
      style,
    };
    // The root takes its size from these attributes, which no CSP refuses and any CSS overrides.
    const svgProps = { ...face.svgProps, width: geometry.size, height: geometry.size };
    return (
      <span {...mergeProps(own, rest)} ref={rootRef}>
        <svg {...svgProps} {...(turns && !swings ? rotorProps : undefined)}>
          {face.track}
          {!swings && face.drawWholeArc()}
        </svg>
        {swings && (
          <span {...rotorProps}>
            <SwingingArc face={face} velocity={velocity} />
          </span>
        )}
      </span>
    );
  },
);
