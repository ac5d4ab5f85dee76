"use client";

import { flag } from "../../shared/flag.js";
import { currentValue } from "../../shared/liveValue.js";
import { finiteOrUndefined } from "../../shared/numbers.js";
import { IGNORE_DIALOG_ESCAPE, IGNORE_DRAWER_DRAG } from "../../shared/otherLibraries.js";
import { checkProps } from "../../shared/propTypes.js";
import { assignDefined } from "../../shared/splitProps.js";
import { useStore } from "../../shared/useStore.js";
import { useLabelling } from "../labelling/useLabelling.js";
import type { Localization } from "../messages/localization.js";
import { rangeMessages, type RangeMessages } from "../messages/range.js";
import { getHiddenInputs } from "../value/hiddenInputs.js";
import { limitsOf } from "../value/values.js";
import type {
  RangeControl,
  RangeControlOptions,
  RangeHandleProps,
  RangeRootProps,
  RangeThumb,
  RangeValue,
  Widened,
} from "./controlTypes.js";
import { RANGE_OPTIONS } from "./options.js";
import { resolveRange } from "./range.js";
import { createRangeStore, type RangeProps, type RangeStore } from "./rangeStore.js";
import { isBounded, readingOf, toFraction } from "./stops.js";
import { positionsOf } from "./thumbDrag.js";

/** The shared body of `useRangeControl`, `useDial` and `useSlider`, which reads a range store. */
export function useRange<V extends RangeValue>(
  store: RangeStore,
  range: RangeProps,
  localization: Localization<RangeMessages> | undefined,
) {
  const { value, input } = store;
  const labelling = useLabelling(range, range.id ? store.getExternalLabelIds() : undefined);

  const values = value.source.get(range);
  const dragged = store.drag.getPositions();
  const positions = positionsOf(range, values, dragged);
  const disabled = range.disabled || value.root.isFieldsetDisabled();
  const reading = readingOf(range, currentValue(range.reading) as number | null | undefined);
  const speakReading = localization?.messages?.reading ?? rangeMessages.reading;

  const thumbs = positions.map((position, thumb): RangeThumb => {
    const text = range.format(position);
    const spoken = reading ? speakReading(text, reading.text) : text;
    const [min, max] = limitsOf(positions, thumb, range.minGap);
    const dragging = dragged[thumb] !== undefined;
    const props: RangeHandleProps = {
      role: "slider",
      tabIndex: disabled ? undefined : 0,
      "aria-label": labelling.name,
      "aria-valuemin": finiteOrUndefined(Math.max(min, range.min)),
      "aria-valuemax": finiteOrUndefined(Math.min(max, range.max)),
      "aria-valuenow": position,
      // Without ends, a browser would clamp the spoken number to the range from 0 to 100.
      "aria-valuetext": spoken === `${position}` && isBounded(range) ? undefined : spoken,
      "aria-disabled": disabled || undefined,
      "aria-readonly": range.readOnly,
      onKeyDown: (event) => store.onKeyDown(event, thumb),
      onFocus: (event) => store.onFocus(event, thumb),
      onKeyUp: input.onKeyUp,
      onBlur: input.onBlur,
    };
    if (dragging) Object.assign(props, IGNORE_DIALOG_ESCAPE);
    assignDefined(props, {
      "aria-labelledby": labelling.labelledBy,
      "aria-describedby": labelling.describedBy,
      "aria-invalid": labelling.invalid || range["aria-invalid"],
      "aria-busy": range.pending || undefined,
      "aria-required": labelling.field?.required || undefined,
    });
    return { value: position, fraction: toFraction(range, position), text, dragging, props };
  });

  const { props, fraction, text } = thumbs[0] ?? ({} as RangeThumb);
  const dragging = thumbs.some((thumb) => thumb.dragging);
  const rootProps: RangeRootProps = {
    ref: input.ref,
    "data-disabled": flag(disabled),
    "data-readonly": flag(range.readOnly),
    "data-dragging": flag(dragging),
    ...IGNORE_DRAWER_DRAG,
  };
  assignDefined(rootProps, {
    id: range.id ?? labelling.field?.controlId,
    "data-invalid": flag(labelling.invalid),
    "data-pending": flag(range.pending),
  });

  const control: RangeControl<V> = {
    fraction,
    text,
    value: value.source.toPublic(values, range) as Widened<V>,
    position: value.source.toPublic(positions, range) as Widened<V>,
    thumbs,
    reading,
    min: range.min,
    max: range.max,
    dragging,
    disabled,
    rootProps,
    controlProps: { ...props, ...rootProps },
    labelProps: labelling.labelProps,
    hiddenInputs: getHiddenInputs(value, range, values, disabled),
    ...store.actions,
  };
  return { control, labelling };
}

/** A number in a range, with the keys, wheel, drag, ARIA and form behaviour of a slider, and no look. */
export function useRangeControl<V extends RangeValue = number>(
  options: RangeControlOptions<V> = {},
  localization?: Localization,
): RangeControl<V> {
  const range = resolveRange(checkProps(options, RANGE_OPTIONS), localization) as RangeProps;
  const store = useStore(createRangeStore, range, [range.value, range.reading]);
  return useRange<V>(store, range, localization as Localization<RangeMessages>).control;
}
