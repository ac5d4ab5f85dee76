import type { LiveValue } from "../../shared/liveValue.js";

/**
 * Why a value changed: a key, the wheel, a press or drag, a spin box's step button or typed text,
 * a reset of the form or by double click, a cancelled gesture, or a call such as `setValue`.
 */
export type ChangeReason =
  "keyboard" | "wheel" | "pointer" | "button" | "text" | "reset" | "cancel" | "action";

export interface ChangeDetails {
  reason: ChangeReason;
}

/** What every value control takes. */
export interface ValueOptions<V> {
  /**
   * The controlled value. A framer-motion `MotionValue` is read and written directly, and then only
   * this control renders.
   * @default uncontrolled
   */
  value?: V | LiveValue<V>;
  /**
   * The first value when uncontrolled, and the value after a form reset.
   * @default `min`; for a spin box, 0
   */
  defaultValue?: V;
  /**
   * Called from the event, each time that the value differs.
   * @default none
   */
  onValueChange?: (value: V, details: ChangeDetails) => void;
  /**
   * Called once when a gesture ends, with the last value reported.
   * @default none
   */
  onValueCommit?: (value: V, details: ChangeDetails) => void;
  /**
   * Called before the first change of any input, or when a pointer takes hold of the control.
   * @default none
   */
  onGestureStart?: () => void;
  /**
   * Called once for each `onGestureStart`, after the commit. It is also called when the gesture is
   * cancelled, or when the control is disabled or unmounted during it.
   * @default none
   */
  onGestureEnd?: () => void;
  /**
   * The value has been sent to a device and is not yet confirmed. It is marked, and sets `aria-busy`.
   * @default false
   */
  pending?: boolean;
  /**
   * Takes no input or focus, and is left out of a form's data.
   * @default false
   */
  disabled?: boolean;
  /**
   * Takes focus and is submitted, but the user cannot change it.
   * @default false
   */
  readOnly?: boolean;
  /**
   * The name under which a form submits the value.
   * @default not submitted
   */
  name?: string;
  /**
   * The id of the form that owns the control.
   * @default the enclosing form
   */
  form?: string;
}

/** A control's value as callers see it: a number, one for each thumb, or an empty spin box. */
export type AnyValue = number | readonly number[] | null;

/** The same value as the kit holds it: a list, which is empty for `null`. */
export type Values = readonly number[];
