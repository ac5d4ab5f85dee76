import type { DOMAttributes } from "react";
import type { RangeControl, RangeControlOptions } from "../../core/range/controlTypes.js";
import { RANGE_OPTIONS } from "../../core/range/options.js";
import type { MarkOptions } from "../../core/range/types.js";
import { marksType } from "../../core/scale/axis.js";
import {
  anyOf,
  booleanType,
  motionValueType,
  numberType,
  oneOf,
  type PropTypes,
} from "../../shared/propTypes.js";
import type { DialScale } from "./dialScale.js";

export interface DialShapeOptions extends MarkOptions {
  /**
   * The side of the dial's square, in px, unless CSS gives it another; more than 16.
   * @default 96
   */
  size?: number;
  /**
   * Where the sweep starts, in degrees clockwise from the top.
   * @default such that the gap is at the bottom: 210, or 180 for a full circle
   */
  startAngle?: number;
  /**
   * How far the dial turns, in degrees clockwise, up to 360.
   * @default 300, or 360 with `wrapping`
   */
  sweep?: number;
  /**
   * The value at which the value arc starts: 0 for a pan knob.
   * @default `min`
   */
  origin?: number;
  /**
   * Draws notches around the dial.
   * @default false
   */
  notchesVisible?: boolean;
  /**
   * The wanted distance between notches on a linear scale, in px; more than 0.5.
   * @default 3.7
   */
  notchTarget?: number;
  /**
   * "auto" draws a labelled scale of round numbers, in place of notches.
   * @default none
   */
  ticks?: "auto";
  /**
   * Shows the formatted value: in the centre, or under the dial if it does not fit there.
   * @default false
   */
  showValue?: boolean;
  /**
   * Where `showValue` puts the readout. Dials of one size then line up, and their readouts share one
   * font size unless a text is too wide for it.
   * @default inside if it fits there, and otherwise below
   */
  valuePosition?: "inside" | "below";
  /**
   * Makes a multi-turn pot, which takes this many turns from `min` to `max` and shows the turn that it
   * is on. It is `relative`.
   * @default none
   */
  turns?: number;
  /**
   * Makes an encoder, which moves this many steps in one turn and has no end stops. It is `relative`,
   * and `min` and `max` may be infinite.
   * @default none
   */
  stepsPerTurn?: number;
}

/** All that a drawing needs. Angles are in degrees, clockwise from the top; lengths are in px. */
export interface DialLayout extends Pick<DialScale, "labels" | "endsUnder" | "labelSize"> {
  /** The side of the square, as measured if the dial has been. */
  size: number;
  /** The angle of the track's first end. */
  startAngle: number;
  /** The angle through which the track is drawn. */
  sweep: number;
  /** The angle between the two ends of the range: `sweep`, or a step less around a closed circle. */
  travel: number;
  /** Where the handle points. */
  angle: number;
  /** Where the value arc starts. */
  originAngle: number;
  /** With `turns`: which turn the handle is on, from 1, its text, and where the value arc ends. */
  turn?: { current: number; count: number; text: string; arcAngle: number };
  /** The multiple of `step` whose spacing on screen is nearest to `notchTarget`. */
  notchSize: number;
  /**
   * Empty unless there are notches, ticks or marks. On a linear scale notches are evenly spaced, and
   * `major` marks a page step; on another they stand at round numbers.
   */
  notches: { angle: number; major: boolean }[];
  /** From the centre to the middle of the track. */
  radius: number;
  trackWidth: number;
  knobRadius: number;
  /** From the centre to the pointer's inner end. */
  pointerRadius: number;
  /** The font size of the readout, if it is shown and fits in the centre. */
  readoutSize: number | undefined;
  /** Texts of which one is as wide as the readout gets. Empty unless `showValue`. */
  readoutSamples: string[];
}

export const DIAL_SHAPE_OPTIONS: PropTypes<DialShapeOptions> = {
  size: numberType,
  startAngle: numberType,
  sweep: numberType,
  origin: numberType,
  notchesVisible: booleanType,
  notchTarget: numberType,
  ticks: oneOf("auto"),
  marks: marksType,
  restrictToMarks: booleanType,
  showValue: booleanType,
  valuePosition: oneOf("inside", "below"),
  turns: numberType,
  stepsPerTurn: numberType,
};

export type DialDragMode = "circular" | "vertical" | "horizontal";

export interface DialOptions extends Omit<RangeControlOptions, "minGap">, DialShapeOptions {
  /**
   * How a drag turns the dial: by pointing at a value, or by moving up or right, where 200 px cover
   * the range. Shift makes any drag ten times finer.
   * @default "circular"
   */
  dragMode?: DialDragMode;
  /**
   * A circular drag turns the dial from where it is, and a click changes nothing.
   * @default false; true with `turns` or `stepsPerTurn`
   */
  relative?: boolean;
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

export const DIAL_OPTIONS: PropTypes<DialOptions> = {
  ...RANGE_OPTIONS,
  ...DIAL_SHAPE_OPTIONS,
  relative: booleanType,
  dragMode: oneOf("circular", "vertical", "horizontal"),
  resetValue: numberType,
  value: anyOf(numberType, motionValueType),
  defaultValue: numberType,
};
