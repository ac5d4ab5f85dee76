"use client";

import type { DOMAttributes, FocusEvent, MouseEvent, PointerEvent } from "react";
import { useElementSize } from "../../core/scale/sizeObserver.js";
import { controlIn } from "../../core/input/focus.js";
import type { RangeMessages } from "../../core/messages/range.js";
import { labelledValue } from "../../core/range/pressTarget.js";
import { resolveRange } from "../../core/range/range.js";
import { surfaceOf } from "../../core/input/surface.js";
import {
  useResolvedRangeControl,
  type RangeControl,
  type RangeControlOptions,
  type RangeThumb,
  type RangeValue,
} from "../../core/range/useRangeControl.js";
import { resetValueOf } from "../../core/value/values.js";
import type { Localization } from "../../core/messages/localization.js";
import { aimOnSlider } from "./dragTarget.js";
import { hasScale, sliderLayout, type SliderLayout, type SliderShapeOptions } from "./geometry.js";
import { sliderMessages, type SliderMessages } from "../../core/messages/slider.js";

export interface SliderOptions<V extends RangeValue = number>
  extends RangeControlOptions<V>, SliderShapeOptions {
  /**
   * The value to which a double click returns the nearest thumb; or a list, with one for each thumb.
   * @default none
   */
  resetValue?: number | readonly number[];
  /**
   * With several thumbs, a drag on the fill between them moves them together.
   * @default false
   */
  draggableRange?: boolean;
}

export interface SliderControl<V extends RangeValue = number>
  extends RangeControl<V>, SliderLayout {
  /** For the outer element, a group if it has several thumbs. Focusing it focuses the first. */
  rootProps: RangeControl["rootProps"] & {
    role: "group" | undefined;
    tabIndex: number | undefined;
    "aria-label": string | undefined;
    "aria-labelledby": string | undefined;
    "aria-disabled": true | undefined;
    "data-orientation": "horizontal" | "vertical";
    onFocus(event: FocusEvent): void;
  };
  /** For the element whose box is the track's length. Give it `touch-action: pan-y`, or `pan-x` if vertical. */
  trackProps: Pick<DOMAttributes<Element>, "onPointerDown" | "onDoubleClick">;
  /** For that element too, if its length is to decide how many labels fit. */
  trackRef: (element: Element | null) => void;
}

/** `useRangeControl` on a straight track, with one thumb or several. */
export function useSlider<V extends RangeValue = number>(
  options: SliderOptions<V> = {},
  localization?: Localization<SliderMessages & RangeMessages>,
): SliderControl<V> {
  const range = resolveRange(options, localization);
  const { control, labelling, positions, dragThumb, resetThumbs } = useResolvedRangeControl<V>(
    range,
    localization,
  );
  const [elementSize, trackRef] = useElementSize(hasScale(options));
  const layout = sliderLayout(range, control.thumbs, elementSize);
  const { vertical } = layout;
  const orientation = vertical ? "vertical" : "horizontal";
  const count = control.thumbs.length;
  const isGroup = count > 1;

  function planFor(event: MouseEvent) {
    const surface = surfaceOf(event.currentTarget);
    const plan = aimOnSlider(range, {
      point: { ...surface.pointAt(event), shiftKey: event.shiftKey },
      vertical,
      mirrored: getComputedStyle(event.currentTarget).direction === "rtl",
      positions,
      labelled: labelledValue(event.target),
      draggableRange: options.draggableRange,
    });
    return { ...plan, surface, axis: vertical ? "y" : "x" } as const;
  }

  const onPointerDown = (event: PointerEvent) => dragThumb(event, planFor(event));

  function onDoubleClick(event: MouseEvent) {
    const { resetValue } = options;
    if (control.disabled || range.readOnly) return;
    if (typeof resetValue === "object") {
      resetThumbs(positions.map((position, thumb) => resetValueOf(resetValue, thumb) ?? position));
    } else {
      control.setValue(resetValueOf(resetValue, 0) ?? NaN, planFor(event).thumb, "reset");
    }
  }

  /** One of several thumbs is named after the slider, and then after its place among them. */
  function nameOf(index: number): Partial<RangeThumb["props"]> {
    const place = (localization?.messages?.thumb ?? sliderMessages.thumb)(index, count);
    const { name, labelledBy } = labelling;
    if (labelledBy === undefined || options["aria-labelledby"] !== undefined) {
      return { "aria-label": `${name ?? ""} ${place}`.trim(), "aria-labelledby": undefined };
    }
    const id = `${labelling.id}-thumb-${index}`;
    return { id, "aria-label": place, "aria-labelledby": `${labelledBy} ${id}` };
  }

  return {
    ...control,
    ...layout,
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
      // Tells contrast checkers that the dimmed text around the thumbs is disabled too.
      "aria-disabled": control.disabled || undefined,
      "data-orientation": orientation,
      onFocus({ target, currentTarget }) {
        if (target === currentTarget) controlIn(currentTarget)?.focus();
      },
    },
    trackProps:
      options.resetValue === undefined ? { onPointerDown } : { onPointerDown, onDoubleClick },
    trackRef,
  };
}
