import type { UnitOptions } from "../numbers/notation.js";
import type { Mark } from "../scale/axis.js";
import type { Scale } from "../scale/scales.js";

/** The values that a dial or slider can take, and how they are placed and written. */
export interface RangeOptions extends UnitOptions {
  /**
   * The least value.
   * @default 0
   */
  min?: number;
  /**
   * The greatest value. It can be reached even if it is not on a step.
   * @default 100
   */
  max?: number;
  /**
   * The distance between values, counted from `min`.
   * @default 1
   */
  step?: number;
  /**
   * How far PageUp and PageDown move, in units of the value. It is rounded to whole steps.
   * @default 10; a tenth of the range, if `step` is a fraction and the range is 10 or less
   */
  pageStep?: number;
  /**
   * With "travel", an arrow moves 1% of the track and a page 10%, and at least one `step`. It suits
   * a log scale.
   * @default "default"
   */
  stepType?: "default" | "travel";
  /**
   * The least distance between two thumbs, in units of the value. It is rounded up to whole steps.
   * @default 0
   */
  minGap?: number;
  /**
   * One step past `max` is `min`, and one step before `min` is `max`.
   * @default false
   */
  wrapping?: boolean;
  /**
   * How values are spread along the track. "log" needs a `min` above 0.
   * @default "linear"
   */
  scale?: "linear" | "log" | Scale;
  /**
   * Draws `min` at the end where `max` would be.
   * @default false
   */
  invertedAppearance?: boolean;
  /**
   * Gives the text that is shown and spoken for a value.
   * @default the number, in the theme's locale, with any `unit`
   */
  format?: (value: number) => string;
  /**
   * Replaces the text at `min`, such as "-∞ dB" or "Off", and can be typed.
   * @default none
   */
  specialValueText?: string;
}

/** The marks of a dial or slider. */
export interface MarkOptions {
  /**
   * Values to label along the track. One with no `label` shows its formatted value.
   * @default none
   */
  marks?: readonly Mark[];
  /**
   * Makes a selector. Keys, the wheel and drags move from mark to mark, a mark's label is the text of
   * its value, and no label is dropped. `min` and `max` then default to the first and last marks.
   * Unless there is a `scale`, marks whose values would crowd them are spaced evenly.
   * @default false
   */
  restrictToMarks?: boolean;
}

/** How a dial or slider responds to keys and drags. */
export interface GestureOptions<V> {
  /**
   * Reverses the arrow keys, the page keys and the wheel.
   * @default false
   */
  invertedControls?: boolean;
  /**
   * Whether the value follows a drag. If not, only `position` moves until the release.
   * @default true
   */
  tracking?: boolean;
  /**
   * Values that a drag sticks to for a few pixels, such as 0 dB.
   * @default none
   */
  detents?: readonly number[];
  /**
   * Called when a drag moves the handle, whether or not the value follows.
   * @default none
   */
  onMove?: (position: V) => void;
  /**
   * Called when a pointer takes hold of the control.
   * @default none
   */
  onPress?: () => void;
  /**
   * Called when that pointer lets go, or its drag is cancelled.
   * @default none
   */
  onRelease?: () => void;
}
