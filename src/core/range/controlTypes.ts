import type { AriaAttributes, DOMAttributes, InputHTMLAttributes } from "react";
import type { Flag } from "../../shared/flag.js";
import type { LiveValue } from "../../shared/liveValue.js";
import type { PressEvent } from "../input/drag.js";
import type { LabellingOptions } from "../labelling/options.js";
import type { ChangeReason, ValueOptions } from "../value/types.js";
import type { Locate } from "./thumbDrag.js";
import type { GestureOptions, RangeOptions } from "./types.js";

/** A number, or one for each thumb. The empty tuple makes TypeScript read `[20, 80]` as a pair. */
export type RangeValue = number | readonly number[] | [];

/** A value's type without its literals: `5` gives `number`, and `[20, 80]` a pair of numbers. */
export type Widened<V> = V extends number ? number : { -readonly [Thumb in keyof V]: number };

export interface RangeControlOptions<V extends RangeValue = number>
  extends
    RangeOptions,
    LabellingOptions,
    GestureOptions<Widened<V>>,
    Pick<ValueOptions<V>, "value" | "defaultValue">,
    Omit<ValueOptions<Widened<V>>, "value" | "defaultValue"> {
  /**
   * What the device really reports, in units of the value. It is marked beside the value, and spoken.
   * @default none
   */
  reading?: number | null | LiveValue<number> | LiveValue<number | null>;
  /**
   * Takes the focus when it mounts.
   * @default false
   */
  autoFocus?: boolean;
  /**
   * The root's id. A `<label htmlFor>` with it names and focuses the control.
   * @default none
   */
  id?: string;
}

export interface RangeRootProps {
  ref: (element: Element | null) => void;
  "data-disabled": Flag;
  "data-readonly": Flag;
  id?: string;
  "data-dragging": Flag;
  "data-invalid"?: Flag;
  "data-pending"?: Flag;
}

export interface RangeHandleProps
  extends
    AriaAttributes,
    Pick<DOMAttributes<Element>, "onKeyDown" | "onKeyUp" | "onFocus" | "onBlur"> {
  role: "slider";
  id?: string;
  tabIndex: number | undefined;
}

export interface RangeThumb {
  /** The thumb's position, in units of the value. */
  value: number;
  /** Where the thumb is drawn, from 0 to 1 along the track. */
  fraction: number;
  /** The formatted position. */
  text: string;
  dragging: boolean;
  /** For the element that takes the focus. */
  props: RangeHandleProps;
}

export interface RangeControl<V extends RangeValue = number> {
  value: Widened<V>;
  /** Where the handle is. It differs from `value` only in a drag with `tracking` off. */
  position: Widened<V>;
  /** Where the first thumb is drawn, from 0 to 1 along the track. */
  fraction: number;
  /** The formatted position of the first thumb. */
  text: string;
  /** One for each number in the value. */
  thumbs: RangeThumb[];
  /** Where `reading` is drawn, from 0 to 1 along the track, and its text; if there is one. */
  reading: { fraction: number; text: string } | undefined;
  /** The ends of the range, made valid. */
  min: number;
  max: number;
  dragging: boolean;
  /** True also inside a disabled fieldset. */
  disabled: boolean;
  /** For the outer element of a control whose thumbs are elements of their own. */
  rootProps: RangeRootProps;
  /** For a control that is one element: `rootProps` and the first thumb's props together. */
  controlProps: RangeRootProps & RangeHandleProps;
  /** For the element that shows `label`. One that is not plain text names the control through these. */
  labelProps: { id?: string };
  /** Props for the `<input>` elements that submit the value. Empty without a `name`. */
  hiddenInputs: InputHTMLAttributes<HTMLInputElement>[];
  /** Moves a thumb, by default the first, to the nearest step. */
  setValue(value: number, thumb?: number, reason?: ChangeReason): void;
  stepBy(steps: number, thumb?: number): void;
  pageBy(pages: number, thumb?: number): void;
  /** Moves the first thumb to `min`. */
  toMin(): void;
  /** Moves the last thumb to `max`. */
  toMax(): void;
  /** Call it from `onPointerDown`, on an element with `touch-action: none`. */
  startDrag(event: PressEvent, locate: Locate, thumb?: number): void;
}
