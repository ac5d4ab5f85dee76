import type { InputHTMLAttributes, LabelHTMLAttributes } from "react";
import type { LabellingOptions } from "../../core/labelling/options.js";
import type { ChangeDetails, ValueOptions } from "../../core/value/types.js";
import type { Flag } from "../../shared/flag.js";
import type { HtmlPartProps, Part, SvgPartProps } from "../../shared/parts.js";

export interface SwitchOptions
  extends
    LabellingOptions,
    Pick<
      ValueOptions<boolean>,
      "onValueChange" | "onValueCommit" | "disabled" | "readOnly" | "name" | "form"
    > {
  /**
   * The controlled state.
   * @default uncontrolled
   */
  checked?: boolean;
  /**
   * The first state when uncontrolled, and the state after a form reset.
   * @default false
   */
  defaultChecked?: boolean;
  /**
   * Called from the event, each time that the state changes.
   * @default none
   */
  onCheckedChange?: (checked: boolean, details: ChangeDetails) => void;
  /**
   * A string is what a form submits while the switch is on, as for a checkbox. A boolean stands for
   * `checked`, so that the switch takes a setpoint's `controlProps` as any other control does.
   * @default "on"
   */
  value?: string | boolean;
  /**
   * The device's real state, which is shown and spoken while it differs. `null` is not known.
   * @default none
   */
  reading?: boolean | null;
  /**
   * The state has been asked for, and the device has not yet confirmed it.
   * @default false
   */
  pending?: boolean;
  /**
   * The switch must be on for its form to be submitted.
   * @default whether a `Field` around it is required
   */
  required?: boolean;
  /**
   * The input's id.
   * @default a generated one
   */
  id?: string;
  /**
   * Called before each change that the user makes.
   * @default none
   */
  onGestureStart?: () => void;
  /**
   * Called after each change that the user makes.
   * @default none
   */
  onGestureEnd?: () => void;
}

/** What a switch's parts are drawn from. Its picture is 36 by 24 units. */
export interface SwitchState {
  checked: boolean;
  pending: boolean;
  /** True also inside a disabled fieldset. */
  disabled: boolean;
  /** The device's state and the words for it, while it differs from `checked`. */
  reading: { checked: boolean; text: string } | undefined;
  /** The texts that the status could have. It is empty unless `reading` is given. */
  statusSamples: string[];
}

export interface SwitchControl extends SwitchState {
  /** For the element around all the others. */
  rootProps: {
    "data-checked": Flag;
    "data-pending": Flag;
    "data-disabled": Flag;
    "data-readonly": Flag;
    "data-invalid": Flag;
  };
  inputProps: InputHTMLAttributes<HTMLInputElement> & {
    ref: (input: HTMLInputElement | null) => void;
  };
  /** For a `<label>`. */
  labelProps: LabelHTMLAttributes<HTMLLabelElement>;
  /** For a hidden `<span>` that describes the input by the text of `reading`, while there is one. */
  spokenProps: HtmlPartProps | undefined;
}

export interface SwitchParts {
  /** The checkbox, which lies unseen over the picture. It cannot be hidden. */
  input?: Part<InputHTMLAttributes<HTMLInputElement>, SwitchState>;
  track?: Part<SvgPartProps, SwitchState>;
  thumb?: Part<SvgPartProps, SwitchState>;
  /** The dot in the thumb while the switch is `pending`. */
  pending?: Part<SvgPartProps, SwitchState>;
  /** The arrow at the device's real state. */
  reading?: Part<SvgPartProps, SwitchState>;
  label?: Part<HtmlPartProps, SwitchState>;
  /** The words for the device's real state. */
  status?: Part<HtmlPartProps, SwitchState>;
}
