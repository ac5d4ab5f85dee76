"use client";

import type { DOMAttributes, FocusEvent, PointerEvent } from "react";
import { pointInBox } from "../range/drag.js";
import { resolveRange } from "../range/range.js";
import {
  useResolvedRangeControl,
  type RangeControl,
  type RangeControlOptions,
  type RangeValue,
} from "../range/useRangeControl.js";
import type { Localization } from "../shared/localization.js";
import {
  nearestThumb,
  sliderLayout,
  type SliderLayout,
  type SliderShapeOptions,
} from "./geometry.js";
import { sliderMessages, type SliderMessages } from "./messages.js";

export interface SliderOptions<V extends RangeValue = number>
  extends RangeControlOptions<V>, SliderShapeOptions {
  /**
   * The name that is spoken, in place of `label`.
   * @default `label`
   */
  "aria-label"?: string;
  /**
   * The ids of elements that name the slider. With several thumbs, they name the group of them.
   * @default none
   */
  "aria-labelledby"?: string;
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
  /** For the element whose box is the track's length, which needs `touch-action: none`. */
  trackProps: Pick<DOMAttributes<Element>, "onPointerDown">;
}

/** A press within this many px of a thumb's centre picks it up without moving it. */
const THUMB_REACH = 12;

/** `useRangeControl` on a straight track, with one thumb or several. */
export function useSlider<V extends RangeValue = number>(
  options: SliderOptions<V> = {},
  localization?: Localization<SliderMessages>,
): SliderControl<V> {
  const range = resolveRange(options, localization);
  const control = useResolvedRangeControl<V>(range);
  const layout = sliderLayout(range, control.thumbs);
  const orientation = layout.vertical ? "vertical" : "horizontal";
  const count = control.thumbs.length;
  const isGroup = count > 1;
  const { "aria-label": label = options.label, "aria-labelledby": labelledBy } = options;
  const thumbName = localization?.messages?.thumb ?? sliderMessages.thumb;

  function onPointerDown(event: PointerEvent) {
    const box = event.currentTarget.getBoundingClientRect();
    const mirrored = getComputedStyle(event.currentTarget).direction === "rtl";
    const along = ({ x, y }: { x: number; y: number }) =>
      layout.vertical ? 1 - y : mirrored ? 1 - x : x;

    const pressed = along(pointInBox(event, box));
    const thumb = nearestThumb(control.thumbs, pressed);
    const offset = (control.thumbs[thumb]?.fraction ?? pressed) - pressed;
    const isGrab = Math.abs(offset) * (layout.vertical ? box.height : box.width) <= THUMB_REACH;
    let isStill = isGrab;
    control.startDrag(
      event,
      (point) => {
        // A value between two steps stays as it is until the thumb really moves.
        isStill &&= along(point) === pressed;
        return isStill ? NaN : along(point) + (isGrab ? offset : 0);
      },
      thumb,
    );
  }

  return {
    ...control,
    ...layout,
    thumbs: control.thumbs.map((thumb, index) => ({
      ...thumb,
      props: {
        ...thumb.props,
        "aria-orientation": orientation,
        "aria-label": isGroup ? `${label ?? ""} ${thumbName(index, count)}`.trim() : label,
        // It would give several thumbs one name.
        "aria-labelledby": isGroup ? undefined : labelledBy,
      },
    })),
    rootProps: {
      ...control.rootProps,
      role: isGroup ? "group" : undefined,
      tabIndex: control.disabled ? undefined : -1,
      "aria-label": isGroup ? label : undefined,
      "aria-labelledby": isGroup ? labelledBy : undefined,
      // Tells contrast checkers that the dimmed text around the thumbs is disabled too.
      "aria-disabled": control.disabled || undefined,
      "data-orientation": orientation,
      onFocus({ target, currentTarget }) {
        if (target === currentTarget) target.querySelector<HTMLElement>("[role=slider]")?.focus();
      },
    },
    trackProps: { onPointerDown },
  };
}
