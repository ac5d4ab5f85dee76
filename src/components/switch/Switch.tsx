"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderRolePart } from "../../shared/parts.js";
import { partsType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps, splitControlProps } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { switchCaptions } from "./captions.js";
import { SWITCH_OPTIONS } from "./state.js";
import { switchFace } from "./SwitchFace.js";
import type { SwitchOptions, SwitchParts } from "./types.js";
import { useSwitch } from "./useSwitch.js";

interface OwnProps extends SwitchOptions {
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: SwitchParts;
}

export interface SwitchProps
  extends
    OwnProps,
    Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children" | "defaultValue"> {}

const OWN_PROPS: PropTypes<OwnProps> = { ...SWITCH_OPTIONS, parts: partsType };

/** The DOM props that belong on the element that takes the focus. */
const INPUT_PROPS = /^(aria-|autoFocus$|tabIndex$|on(Focus|Blur|Change)$)/;

/** A control that turns something on or off. It is a native checkbox with the role `switch`. */
export const Switch = /* @__PURE__ */ forwardRef<HTMLDivElement, SwitchProps>(
  function Switch(ownProps, ref) {
    const props = useDefaults("Switch", ownProps, OWN_PROPS);
    const { parts = {} } = props;
    const control = useSwitch(props, useContext(ThemeContext));
    const captions = switchCaptions(control, props, control.labelProps);
    const [rootRest, inputRest] = splitControlProps(omitProps(props, OWN_PROPS), INPUT_PROPS);
    const input = mergeProps({ className: "knurl-switch-input", ...control.inputProps }, inputRest);
    return (
      <div {...mergeProps({ ...control.rootProps, className: "knurl-switch" }, rootRest)} ref={ref}>
        {renderRolePart("input", parts.input, input, control)}
        {switchFace(control, parts)}
        {captions.label}
        {captions.value}
        {control.spokenProps && <span {...control.spokenProps} />}
      </div>
    );
  },
);
