"use client";

import { useContext } from "react";
import { focusControlFromRoot } from "../../core/input/focus.js";
import { FieldContext } from "../../core/labelling/context.js";
import type { Localization } from "../../core/messages/localization.js";
import type { RangeMessages } from "../../core/messages/range.js";
import { sliderMessages, type SliderMessages } from "../../core/messages/slider.js";
import type { RangeThumb, RangeValue } from "../../core/range/controlTypes.js";
import { resolveRange } from "../../core/range/range.js";
import { useRange } from "../../core/range/useRangeControl.js";
import { checkProps } from "../../shared/propTypes.js";
import { useStore } from "../../shared/useStore.js";
import { fillOf } from "./geometry.js";
import { createSliderStore, type SliderStoreProps } from "./sliderStore.js";
import { SLIDER_OPTIONS, type SliderControl, type SliderOptions } from "./types.js";

type SliderLocalization = Localization<SliderMessages & RangeMessages>;

/** `useSlider`, with the internals that the `Slider` component also needs. */
export function useSliderInternal<V extends RangeValue>(
  options: SliderOptions<V>,
  localization: SliderLocalization = {},
) {
  const range = resolveRange(options, localization) as SliderStoreProps;
  // There, the length of the track limits the label that shares a line with the readout.
  range.isInField = useContext(FieldContext) !== undefined && options.showValue;
  const store = useStore(createSliderStore, range, [range.value, range.reading]);
  const { control, labelling } = useRange<V>(store.range, range, localization);
  const layout = store.getLayout(options, localization.formatNumber, store.track.get(range));
  const orientation = layout.vertical ? "vertical" : "horizontal";
  const count = control.thumbs.length;
  const isGroup = count > 1;
  const { onPointerDown, onDoubleClick } = store;

  /** One of several thumbs is named after the slider, and then after its place among them. */
  function nameOf(index: number): Partial<RangeThumb["props"]> {
    const place = (localization.messages?.thumb ?? sliderMessages.thumb)(index, count);
    const { name, labelledBy } = labelling;
    if (labelledBy === undefined || options["aria-labelledby"] !== undefined) {
      return { "aria-label": `${name ?? ""} ${place}`.trim(), "aria-labelledby": undefined };
    }
    const id = `${labelling.id}-thumb-${index}`;
    return { id, "aria-label": place, "aria-labelledby": `${labelledBy} ${id}` };
  }

  const slider: SliderControl<V> = {
    ...control,
    ...layout,
    fill: fillOf(range, control.thumbs),
    thumbs: control.thumbs.map((thumb, index) => ({
      ...thumb,
      props: { ...thumb.props, "aria-orientation": orientation, ...(isGroup && nameOf(index)) },
    })),
    rootProps: {
      ...control.rootProps,
      role: isGroup ? "group" : undefined,
      tabIndex: control.disabled ? undefined : -1,
      "aria-label": isGroup ? labelling.name : undefined,
      "aria-labelledby": isGroup ? labelling.labelledBy : undefined,
      // This tells contrast checkers that the dimmed text around the thumbs is disabled too.
      "aria-disabled": control.disabled || undefined,
      "data-orientation": orientation,
      onFocus: focusControlFromRoot,
    },
    trackProps:
      options.resetValue === undefined ? { onPointerDown } : { onPointerDown, onDoubleClick },
    trackRef: store.track.ref,
  };
  return { slider, range, layout, store };
}

/** `useRangeControl` on a straight track, with one thumb or several. */
export function useSlider<V extends RangeValue = number>(
  options: SliderOptions<V> = {},
  localization?: SliderLocalization,
): SliderControl<V> {
  return useSliderInternal(checkProps(options, SLIDER_OPTIONS), localization).slider;
}
