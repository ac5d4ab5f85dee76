"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { LABELLING_OPTIONS } from "../../core/labelling/options.js";
import { checkProps } from "../../shared/checkProps.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderRolePart } from "../../shared/parts.js";
import { omitProps, splitControlProps, type PropNames } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { switchCaptions } from "./captions.js";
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

const OWN_PROPS: PropNames<OwnProps> = {
  ...LABELLING_OPTIONS,
  checked: true,
  defaultChecked: true,
  onCheckedChange: true,
  value: true,
  onValueChange: true,
  onValueCommit: true,
  onGestureStart: true,
  onGestureEnd: true,
  reading: true,
  pending: true,
  disabled: true,
  readOnly: true,
  required: true,
  name: true,
  form: true,
  id: true,
  parts: true,
};

/** The DOM props that belong on the element that takes the focus. */
const INPUT_PROPS = /^(aria-|autoFocus$|tabIndex$|on(Focus|Blur|Change)$)/;

/** A control that turns something on or off. It is a native checkbox with the role `switch`. */
export const Switch = /* @__PURE__ */ forwardRef<HTMLDivElement, SwitchProps>(
  function Switch(ownProps, ref) {
    const props = checkProps(useDefaults("Switch", ownProps), { parts: "object" });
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
