"use client";

import type { DOMAttributes } from "react";
import { resolveRange } from "../range/range.js";
import {
  useResolvedRangeControl,
  type RangeControl,
  type RangeControlOptions,
} from "../range/useRangeControl.js";
import type { Localization } from "../shared/localization.js";
import { dialLayout, type DialLayout, type DialShapeOptions } from "./geometry.js";
import { locateOnDial, type DialDragMode } from "./locate.js";

export interface DialOptions extends RangeControlOptions, DialShapeOptions {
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
  /** For the dial's square element, which needs `touch-action: none`. */
  controlProps: RangeControl["controlProps"] &
    Pick<DOMAttributes<Element>, "onPointerDown" | "onDoubleClick">;
}

/** `useRangeControl` on a circle: it adds angles, notches and the ways to drag a knob. */
export function useDial(options: DialOptions = {}, localization?: Localization): DialControl {
  const range = resolveRange(options, localization);
  const control = useResolvedRangeControl<number>(range);
  const layout = dialLayout(range, control.fraction);
  return {
    ...control,
    ...layout,
    controlProps: {
      ...control.controlProps,
      onPointerDown: (event) => control.startDrag(event, locateOnDial(range, layout)),
      onDoubleClick() {
        if (!control.disabled && !range.readOnly)
          control.setValue(range.resetValue ?? NaN, 0, "reset");
      },
    },
  };
}
