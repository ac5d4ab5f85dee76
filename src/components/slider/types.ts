import type { DOMAttributes, FocusEvent } from "react";
import type {
  RangeControl,
  RangeControlOptions,
  RangeValue,
} from "../../core/range/controlTypes.js";
import { RANGE_OPTIONS } from "../../core/range/options.js";
import type { MarkOptions } from "../../core/range/types.js";
import { marksType } from "../../core/scale/axis.js";
import type { StraightLabels } from "../../core/scale/straightLabels.js";
import {
  anyOf,
  arrayType,
  booleanType,
  numberType,
  oneOf,
  type PropTypes,
} from "../../shared/propTypes.js";

export interface SliderShapeOptions extends MarkOptions {
  /**
   * The way that the track runs. A vertical slider has `min` at the bottom.
   * @default "horizontal"
   */
  orientation?: "horizontal" | "vertical";
  /**
   * The value at which the fill starts: 0 for a balance control. Several thumbs fill between them.
   * @default `min`
   */
  origin?: number;
  /**
   * The number of equal divisions to tick off, up to 100; `true` for a tick at each page step; or
   * "auto" for a labelled scale of round numbers.
   * @default 0
   */
  ticks?: number | boolean | "auto";
  /**
   * Shows the formatted value above the track.
   * @default false
   */
  showValue?: boolean;
}

export const SLIDER_SHAPE_OPTIONS: PropTypes<SliderShapeOptions> = {
  orientation: oneOf("horizontal", "vertical"),
  origin: numberType,
  ticks: anyOf(numberType, oneOf(true, false, "auto")),
  marks: marksType,
  restrictToMarks: booleanType,
  showValue: booleanType,
};

/** All that a drawing needs besides the thumbs. Places run from 0 to 1 along the track. */
export interface SliderLayout extends StraightLabels {
  vertical: boolean;
  /** The two ends of the filled part. */
  fill: [number, number];
  ticks: number[];
  /** Those of the ticks that stand out. */
  majorTicks: number[];
  marks: { fraction: number; label: string; value: number }[];
  /** Texts of which one is as wide as a thumb's gets. Empty unless `showValue`. */
  readoutSamples: string[];
}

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

export const SLIDER_OPTIONS: PropTypes<SliderOptions> = {
  ...RANGE_OPTIONS,
  ...SLIDER_SHAPE_OPTIONS,
  resetValue: anyOf(numberType, arrayType),
  draggableRange: booleanType,
};
