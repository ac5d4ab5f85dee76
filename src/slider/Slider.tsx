"use client";

import {
  forwardRef,
  useContext,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import { RANGE_OPTIONS } from "../range/options.js";
import type { RangeValue } from "../range/useRangeControl.js";
import { flag } from "../shared/flag.js";
import { mergeProps } from "../shared/mergeProps.js";
import { omitProps, splitControlProps } from "../shared/splitProps.js";
import { useJoinedRef } from "../shared/useJoinedRef.js";
import { ThemeContext } from "../theme/context.js";
import { sliderFace } from "./SliderFace.js";
import { useSlider, type SliderOptions } from "./useSlider.js";

export interface SliderProps<V extends RangeValue = number>
  extends SliderOptions<V>, Omit<HTMLAttributes<HTMLDivElement>, keyof SliderOptions | "children"> {
  /**
   * Shows the formatted value above the track.
   * @default false
   */
  showValue?: boolean;
}

const SLIDER_OPTIONS = [
  ...RANGE_OPTIONS,
  "orientation",
  "ticks",
  "marks",
  "aria-label",
  "aria-labelledby",
] as const;
const THUMB_PROPS = /^aria-(?!hidden)|^tabIndex$/;

/** A straight control for a number in a range, after Qt's QSlider. An array gives several thumbs. */
export const Slider = /* @__PURE__ */ forwardRef<HTMLDivElement, SliderProps>(
  function Slider(props, forwardedRef) {
    const slider = useSlider(props, useContext(ThemeContext));
    const ref = useJoinedRef(slider.rootProps.ref, forwardedRef);
    const [rootRest, thumbRest] = splitControlProps(omitProps(props, SLIDER_OPTIONS), THUMB_PROPS);
    const own = {
      ...slider.rootProps,
      ref,
      className: "knurl-slider",
      "data-labelled": flag(!!props.label),
      "data-show-value": flag(props.showValue),
      "data-scale": slider.marks.length ? "marks" : slider.ticks.length ? "ticks" : undefined,
    };
    return (
      <div {...mergeProps(own, rootRest)}>
        {sliderFace(slider, props, slider.trackProps, thumbRest)}
        {props.name && slider.hiddenInputs.map((input, index) => <input key={index} {...input} />)}
      </div>
    );
  },
) as <V extends RangeValue = number>(
  props: SliderProps<V> & RefAttributes<HTMLDivElement>,
) => ReactElement;
