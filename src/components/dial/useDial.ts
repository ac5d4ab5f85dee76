"use client";

import { useCallback, useRef, type DOMAttributes, type MouseEvent, type PointerEvent } from "react";
import { useElementSize } from "../../core/scale/sizeObserver.js";
import { RADIANS } from "../../core/scale/ring.js";
import type { RangeMessages } from "../../core/messages/range.js";
import { hasLeftPress, isOnEditableReadout, labelledValue } from "../../core/range/pressTarget.js";
import { resolveRange, toFraction } from "../../core/range/range.js";
import { surfaceOf } from "../../core/input/surface.js";
import { valueAt } from "../../core/range/thumbDrag.js";
import {
  useResolvedRangeControl,
  type RangeControl,
  type RangeControlOptions,
} from "../../core/range/useRangeControl.js";
import { resetValueOf } from "../../core/value/values.js";
import type { Localization } from "../../core/messages/localization.js";
import { dialLayout, hasDetail, type DialLayout, type DialShapeOptions } from "./geometry.js";
import { locateOnDial, STRAIGHT_TRAVEL, type DialDragMode } from "./locate.js";

export interface DialOptions extends Omit<RangeControlOptions, "minGap">, DialShapeOptions {
  /**
   * How a drag turns the dial: by pointing at a value, or by moving up or right, where 200 px cover
   * the range. Shift makes any drag ten times finer.
   * @default "circular"
   */
  dragMode?: DialDragMode;
  /**
   * The value to which a double click returns.
   * @default none
   */
  resetValue?: number;
}

export interface DialControl extends RangeControl, DialLayout {
  /** For the dial's element, which needs `touch-action: none`. */
  controlProps: RangeControl["controlProps"] &
    Pick<DOMAttributes<Element>, "onPointerDown" | "onDoubleClick">;
  /** For the square picture, if that is not the whole element. Its size then decides the layout. */
  faceRef: (element: Element | null) => void;
}

const AXES = { circular: undefined, vertical: "y", horizontal: "x" } as const;

/** `useRangeControl` on a circle: it adds angles, notches and the ways to drag a knob. */
export function useDial(options: DialOptions = {}, localization?: Localization): DialControl {
  const range = resolveRange(options, localization);
  const { control, dragThumb } = useResolvedRangeControl<number>(
    range,
    localization as Localization<RangeMessages>,
  );
  const { dragMode = "circular" } = options;
  const [elementSize, roomRef] = useElementSize(hasDetail(options));
  const layout = dialLayout(range, control.fraction, control.text, elementSize);
  const faceElementRef = useRef<Element | null>(null);
  const faceRef = useCallback(
    (element: Element | null) => {
      faceElementRef.current = element;
      roomRef(element);
    },
    [roomRef],
  );

  /** The face, unless the event is beside it: on the label, say. */
  function faceUnder(event: MouseEvent) {
    const face = faceElementRef.current;
    const surface = surfaceOf(face ?? event.currentTarget);
    const { x, y } = surface.pointAt(event);
    const isBeside =
      face && !face.contains(event.target as Node) && (x < 0 || x > 1 || y < 0 || y > 1);
    const isOnText = isOnEditableReadout(event.target) || labelledValue(event.target) !== undefined;
    return isBeside && !isOnText ? undefined : surface;
  }

  function onPointerDown(event: PointerEvent) {
    const surface = faceUnder(event);
    if (!surface) return;
    const locate = locateOnDial(range, layout);
    const length =
      dragMode === "circular" ? layout.radius * layout.travel * RADIANS : STRAIGHT_TRAVEL;
    let labelled = labelledValue(event.target);
    dragThumb(event, {
      thumb: 0,
      surface,
      axis: AXES[dragMode],
      isClickable: isOnEditableReadout(event.target),
      aim(point, range, displaced) {
        const from = labelled ?? displaced?.[0];
        const fraction = locate(point, from === undefined ? undefined : toFraction(range, from));
        if (hasLeftPress(point)) labelled = undefined;
        if (labelled !== undefined) return { value: labelled };
        return isNaN(fraction)
          ? undefined
          : { value: valueAt(range, fraction, length, point.shiftKey) };
      },
    });
  }

  function onDoubleClick() {
    const resetValue = resetValueOf(options.resetValue, 0);
    if (resetValue === undefined || control.disabled || range.readOnly) return;
    control.setValue(resetValue, 0, "reset");
  }

  return {
    ...control,
    ...layout,
    faceRef,
    controlProps: { ...control.controlProps, onPointerDown, onDoubleClick },
  };
}
