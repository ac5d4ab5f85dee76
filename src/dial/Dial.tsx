"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { RANGE_OPTIONS } from "../range/options.js";
import { flag } from "../shared/flag.js";
import { mergeProps } from "../shared/mergeProps.js";
import { omitProps } from "../shared/splitProps.js";
import { useJoinedRef } from "../shared/useJoinedRef.js";
import { ThemeContext } from "../theme/context.js";
import { dialFace } from "./DialFace.js";
import { useDial, type DialOptions } from "./useDial.js";

export interface DialProps
  extends DialOptions, Omit<HTMLAttributes<HTMLDivElement>, keyof DialOptions | "children"> {
  /**
   * Shows the formatted value in the centre.
   * @default false
   */
  showValue?: boolean;
}

const DIAL_OPTIONS = [
  ...RANGE_OPTIONS,
  "size",
  "startAngle",
  "sweep",
  "notchesVisible",
  "notchTarget",
  "dragMode",
  "resetValue",
] as const;

/** A round control for a number in a range, after Qt's QDial. */
export const Dial = /* @__PURE__ */ forwardRef<HTMLDivElement, DialProps>(
  function Dial(props, forwardedRef) {
    const dial = useDial(props, useContext(ThemeContext));
    const ref = useJoinedRef(dial.controlProps.ref, forwardedRef);
    const own = {
      ...dial.controlProps,
      ref,
      className: "knurl-dial",
      "data-labelled": flag(!!props.label),
    };
    return (
      <div {...mergeProps(own, omitProps(props, DIAL_OPTIONS))}>
        {dialFace(dial, props.label, props.showValue && dial.text)}
        {props.name && dial.hiddenInputs.map((input, index) => <input key={index} {...input} />)}
      </div>
    );
  },
);
