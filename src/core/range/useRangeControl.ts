"use client";

import {
  useEffect,
  useState,
  type AriaAttributes,
  type DOMAttributes,
  type InputHTMLAttributes,
} from "react";
import { flag, type Flag } from "../../shared/flag.js";
import type { LiveValue } from "../../shared/liveValue.js";
import { IGNORE_DIALOG_ESCAPE, IGNORE_DRAWER_DRAG } from "../../shared/otherLibraries.js";
import { definedProps } from "../../shared/splitProps.js";
import { useCurrentValue } from "../../shared/useCurrentValue.js";
import type { PressEvent } from "../input/drag.js";
import { controlIn } from "../input/focus.js";
import { useExternalLabels } from "../input/externalLabels.js";
import type { LabellingOptions } from "../labelling/options.js";
import { useLabelling } from "../labelling/useLabelling.js";
import type { Localization } from "../messages/localization.js";
import { rangeMessages, type RangeMessages } from "../messages/range.js";
import type { ChangeReason, ValueOptions } from "../value/types.js";
import { useValueStore } from "../value/hiddenInputs.js";
import { limitsOf } from "../value/values.js";
import { constrain, readingOf, resolveRange, toFraction, type Range } from "./range.js";
import { createRangeActions } from "./rangeStore.js";
import { positionsOf, type Held, type Locate } from "./thumbDrag.js";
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

/** `useRangeControl`, for hooks that resolve the range themselves because their geometry needs it. */
export function useResolvedRangeControl<V extends RangeValue>(
  range: Range & Omit<RangeControlOptions<V>, keyof Range>,
  localization?: Localization<RangeMessages>,
) {
  type Value = Widened<V> & RangeValue;
  const [held, setHeld] = useState<Held>({});
  const { values, present, disabled, hiddenInputs, controller, actions } = useValueStore(
    range as ValueOptions<Value> & Range & GestureOptions<Value>,
    range.min,
    (value) => constrain(range, value),
    (controller, now) => createRangeActions(controller, now, setHeld),
  );
  const labelling = useLabelling(range, useExternalLabels(range.id, controller.root));
  const reading = readingOf(range, useCurrentValue(range.reading as number | null | undefined));
  const speakReading = localization?.messages?.reading ?? rangeMessages.reading;

  const [focusesOnMount] = useState(range.autoFocus);
  useEffect(() => {
    if (focusesOnMount) controlIn(controller.root())?.focus();
  }, [focusesOnMount, controller]);

  const positions = positionsOf(range, values, held);
  const thumbs = positions.map((position, thumb): RangeThumb => {
    const text = range.format(position);
    const spoken = reading ? speakReading(text, reading.text) : text;
    const [least, greatest] = limitsOf(positions, thumb, range.minGap);
    const dragging = held[thumb] !== undefined;
    return {
      value: position,
      fraction: toFraction(range, position),
      text,
      dragging,
      props: {
        role: "slider",
        tabIndex: disabled ? undefined : 0,
        "aria-label": labelling.name,
        "aria-valuemin": Math.max(least, range.min),
        "aria-valuemax": Math.min(greatest, range.max),
        "aria-valuenow": position,
        "aria-valuetext": spoken === `${position}` ? undefined : spoken,
        "aria-disabled": disabled || undefined,
        "aria-readonly": range.readOnly,
        ...actions.handlers(thumb),
        ...(dragging && IGNORE_DIALOG_ESCAPE),
        ...definedProps({
          "aria-labelledby": labelling.labelledBy,
          "aria-describedby": labelling.describedBy,
          "aria-invalid": labelling.invalid || range["aria-invalid"],
          "aria-required": labelling.field?.required || undefined,
        }),
      },
    };
  });

  const { props, fraction, text } = thumbs[0] ?? ({} as RangeThumb);
  const dragging = thumbs.some((thumb) => thumb.dragging);
  const rootProps: RangeRootProps = {
    ref: controller.ref,
    "data-disabled": flag(disabled),
    "data-readonly": flag(range.readOnly),
    "data-dragging": flag(dragging),
    ...IGNORE_DRAWER_DRAG,
    ...definedProps({
      id: range.id ?? labelling.field?.controlId,
      "data-invalid": flag(labelling.invalid),
    }),
  };

  const control: RangeControl<V> = {
    fraction,
    text,
    value: present(values),
    position: present(positions),
    thumbs,
    reading,
    min: range.min,
    max: range.max,
    dragging,
    disabled,
    rootProps,
    controlProps: { ...props, ...rootProps },
    labelProps: definedProps({ id: labelling.labelId }),
    hiddenInputs,
    ...actions.forCallers,
  };
  return {
    control,
    labelling,
    positions,
    dragThumb: actions.dragThumb,
    resetThumbs: actions.resetThumbs,
  };
}

/** A number in a range, with the keys, wheel, drag, ARIA and form behaviour of a slider, and no look. */
export function useRangeControl<V extends RangeValue = number>(
  options: RangeControlOptions<V> = {},
  localization?: Localization,
): RangeControl<V> {
  const range = resolveRange(options, localization);
  return useResolvedRangeControl<V>(range, localization as Localization<RangeMessages>).control;
}
