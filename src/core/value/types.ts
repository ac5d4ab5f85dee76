import type { UnitOptions } from "../numbers/formatQuantity.js";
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

/** Places values along a track. `fraction` runs from 0 at `min` to 1 at `max`. */
export interface Scale {
  toFraction(value: number, min: number, max: number): number;
  fromFraction(fraction: number, min: number, max: number): number;
}

/** The values that a dial or slider can take, and how they are placed and written. */
export interface RangeOptions extends UnitOptions {
  /**
   * The least value.
   * @default 0
   */
  min?: number;
  /**
   * The greatest value. It can be reached even if it is not on a step.
   * @default 100
   */
  max?: number;
  /**
   * The distance between values, counted from `min`.
   * @default 1
   */
  step?: number;
  /**
   * How far PageUp and PageDown move, in units of the value. It is rounded to whole steps.
   * @default 10; a tenth of the range, if `step` is a fraction and the range is 10 or less
   */
  pageStep?: number;
  /**
   * With "travel", an arrow moves 1% of the track and a page 10%, and at least one `step`. It suits
   * a log scale.
   * @default "default"
   */
  stepType?: "default" | "travel";
  /**
   * The least distance between two thumbs, in units of the value. It is rounded up to whole steps.
   * @default 0
   */
  minGap?: number;
  /**
   * One step past `max` is `min`, and one step before `min` is `max`.
   * @default false
   */
  wrapping?: boolean;
  /**
   * How values are spread along the track. "log" needs a `min` above 0.
   * @default "linear"
   */
  scale?: "linear" | "log" | Scale;
  /**
   * Draws `min` at the end where `max` would be.
   * @default false
   */
  invertedAppearance?: boolean;
  /**
   * Gives the text that is shown and spoken for a value.
   * @default the number, in the theme's locale, with any `unit`
   */
  format?: (value: number) => string;
}

/** How a dial or slider answers to keys and drags. */
export interface GestureOptions<V> {
  /**
   * Reverses the arrow keys, the page keys and the wheel.
   * @default false
   */
  invertedControls?: boolean;
  /**
   * Whether the value follows a drag. If not, only `position` moves until the release.
   * @default true
   */
  tracking?: boolean;
  /**
   * Values that a drag sticks to for a few pixels, such as 0 dB.
   * @default none
   */
  detents?: readonly number[];
  /**
   * Called when a drag moves the handle, whether or not the value follows.
   * @default none
   */
  onMove?: (position: V) => void;
  /**
   * Called when a pointer takes hold of the control.
   * @default none
   */
  onPress?: () => void;
  /**
   * Called when that pointer lets go, or its drag is cancelled.
   * @default none
   */
  onRelease?: () => void;
}

/** A control's value as callers see it: a number, one for each thumb, or an empty spin box. */
export type AnyValue = number | readonly number[] | null;

/** The same value as the kit holds it: a list, which is empty for `null`. */
export type Values = readonly number[];
