"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { mergeProps } from "../../shared/mergeProps.js";
import { partsType, stringType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { indicatorCaptions } from "./captions.js";
import { indicatorFace, type IndicatorLookProps } from "./IndicatorFace.js";
import { INDICATOR_OPTIONS } from "./state.js";
import type { IndicatorOptions } from "./types.js";
import { useIndicator } from "./useIndicator.js";

interface OwnProps extends IndicatorOptions, IndicatorLookProps {}

export interface IndicatorProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropTypes<OwnProps> = {
  ...INDICATOR_OPTIONS,
  color: stringType,
  parts: partsType,
};

/** A lamp that shows whether something is on. */
export const Indicator = /* @__PURE__ */ forwardRef<HTMLDivElement, IndicatorProps>(
  function Indicator(ownProps, ref) {
    const props = useDefaults("Indicator", ownProps, OWN_PROPS);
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
