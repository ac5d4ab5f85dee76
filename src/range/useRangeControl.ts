"use client";

import { useState, type AriaAttributes, type DOMAttributes, type InputHTMLAttributes } from "react";
import { flag, type Flag } from "../shared/flag.js";
import type { Localization } from "../shared/localization.js";
import type { PressEvent } from "./drag.js";
import { constrain, resolveRange, toFraction, type Range } from "./range.js";
import { createRangeActions, positionsOf, type Held, type Locate } from "./rangeActions.js";
import type { ChangeReason, GestureOptions, RangeOptions, ValueOptions } from "./types.js";
import { useRangeValue } from "./useRangeValue.js";

/** A number, or one for each thumb. The empty tuple makes TypeScript read `[20, 80]` as a pair. */
export type RangeValue = number | readonly number[] | [];

/** A value's type without its literals: `5` gives `number`, and `[20, 80]` a pair of numbers. */
export type Widened<V> = V extends number ? number : { -readonly [Thumb in keyof V]: number };

export interface RangeControlOptions<V extends RangeValue = number>
  extends
    RangeOptions,
    GestureOptions<Widened<V>>,
    Pick<ValueOptions<V>, "value" | "defaultValue">,
    Omit<ValueOptions<Widened<V>>, "value" | "defaultValue"> {
  /**
   * The control's name, which is shown and spoken. Without one, give `aria-label`.
   * @default none
   */
  label?: string;
}

export interface RangeRootProps {
  ref: (element: Element | null) => void;
  "data-disabled": Flag;
  "data-readonly": Flag;
  "data-dragging": Flag;
}

export interface RangeHandleProps
  extends
    AriaAttributes,
    Pick<DOMAttributes<Element>, "onKeyDown" | "onKeyUp" | "onFocus" | "onBlur"> {
  role: "slider";
  tabIndex: number | undefined;
}

export interface RangeThumb {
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

/** `useRangeControl`, for hooks that resolve the range themselves because their geometry needs it. */
export function useResolvedRangeControl<V extends RangeValue>(
  range: Range & Omit<RangeControlOptions<V>, keyof Range>,
): RangeControl<V> {
  type Value = Widened<V> & RangeValue;
  const [held, setHeld] = useState<Held>({});
  const {
    values,
    present,
    disabled,
    hiddenInputs,
    store,
    actions: [actions, handlers],
  } = useRangeValue(
    range as ValueOptions<Value> & Range & GestureOptions<Value>,
    range.min,
    (value) => constrain(range, value),
    (store, now) => createRangeActions(store, now, setHeld),
  );

  const positions = positionsOf(values, held, range.tracking);
  const thumbs = positions.map((position, thumb): RangeThumb => {
    const text = range.format(position);
    return {
      fraction: toFraction(range, position),
      text,
      dragging: held[thumb] !== undefined,
      props: {
        ...handlers(thumb),
        role: "slider",
        tabIndex: disabled ? undefined : 0,
        "aria-label": range.label,
        "aria-valuemin": positions[thumb - 1] ?? range.min,
        "aria-valuemax": positions[thumb + 1] ?? range.max,
        "aria-valuenow": position,
        "aria-valuetext": text === `${position}` ? undefined : text,
        "aria-disabled": disabled || undefined,
        "aria-readonly": range.readOnly,
      },
    };
  });

  const { props, fraction, text } = thumbs[0] ?? ({} as RangeThumb);
  const dragging = thumbs.some((thumb) => thumb.dragging);
  const rootProps: RangeRootProps = {
    ref: store.ref,
    "data-disabled": flag(disabled),
    "data-readonly": flag(range.readOnly),
    "data-dragging": flag(dragging),
  };

  return {
    ...actions,
    fraction,
    text,
    value: present(values),
    position: present(positions),
    thumbs,
    min: range.min,
    max: range.max,
    dragging,
    disabled,
    rootProps,
    controlProps: { ...props, ...rootProps },
    hiddenInputs,
  };
}

/** A number in a range, with the keys, wheel, drag, ARIA and form behaviour of a slider, and no look. */
export function useRangeControl<V extends RangeValue = number>(
  options: RangeControlOptions<V> = {},
  localization?: Localization,
): RangeControl<V> {
  return useResolvedRangeControl(resolveRange(options, localization));
}
