"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { LABELLING_OPTIONS } from "../../core/labelling/options.js";
import { checkProps } from "../../shared/checkProps.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { omitProps, type PropNames } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { indicatorCaptions } from "./captions.js";
import { indicatorFace, LOOK_TYPES, type IndicatorLookProps } from "./IndicatorFace.js";
import type { IndicatorOptions } from "./types.js";
import { useIndicator } from "./useIndicator.js";

interface OwnProps extends IndicatorOptions, IndicatorLookProps {}

export interface IndicatorProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropNames<OwnProps> = {
  ...LABELLING_OPTIONS,
  value: true,
  blink: true,
  stale: true,
  onLabel: true,
  offLabel: true,
  color: true,
  parts: true,
};

/** A lamp that shows whether something is on. */
export const Indicator = /* @__PURE__ */ forwardRef<HTMLDivElement, IndicatorProps>(
  function Indicator(ownProps, ref) {
    const props = checkProps(useDefaults("Indicator", ownProps), LOOK_TYPES);
    const lamp = useIndicator(props, useContext(ThemeContext));
    const own = { ...lamp.rootProps, className: "knurl-indicator" };
    const captions = indicatorCaptions(lamp, props, lamp.labelProps);
    return (
      <div {...mergeProps(own, omitProps(props, OWN_PROPS))} ref={ref}>
        {indicatorFace(lamp, props, { lampProps: lamp.lampProps })}
        {captions.label}
        {captions.value}
        {lamp.spokenProps && <span {...lamp.spokenProps} />}
      </div>
    );
  },
);
