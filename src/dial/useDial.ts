"use client";

import type { DOMAttributes } from "react";
import {
  useRangeAndControl,
  type RangeControl,
  type RangeControlOptions,
} from "../range/useRangeControl.js";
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
export function useDial(options: DialOptions = {}): DialControl {
  const { dragMode = "circular", resetValue } = options;
  const [range, control] = useRangeAndControl(options);
  const [shape, layout] = dialLayout(options, range, control.fraction);
  return {
    ...control,
    ...layout,
    controlProps: {
      ...control.controlProps,
      onPointerDown: (event) =>
        control.startDrag(event, locateOnDial(dragMode, shape, range, control.fraction)),
      onDoubleClick() {
        if (resetValue === undefined || control.disabled || options.readOnly) return;
        control.setValue(resetValue, 0, "reset");
      },
    },
  };
}
