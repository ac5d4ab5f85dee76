import { orient, stepsFromMin, toFraction, type Range } from "../range/range.js";
import { linear } from "../range/scales.js";
import { numberProp, tidy } from "../shared/numbers.js";

export interface DialShapeOptions {
  /**
   * The side of the dial's square, in px; more than 16.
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
   * The wanted distance between notches, in px; more than 0.5.
   * @default 3.7
   */
  notchTarget?: number;
}

/** All that a drawing needs. Angles are in degrees, clockwise from the top. */
export interface DialLayout {
  /** The side of the square, in px. */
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
  /** The multiple of `step` whose spacing on screen is nearest to `notchTarget`. */
  notchSize: number;
  /** Empty unless `notchesVisible`. They are evenly spaced on any scale; `major` marks a page step. */
  notches: { angle: number; major: boolean }[];
}

export const RADIANS = Math.PI / 180;

export function dialLayout(range: Range & DialShapeOptions, fraction: number): DialLayout {
  const size = numberProp("size", range.size, 96, 16);
  const sweep = Math.min(360, numberProp("sweep", range.sweep, range.wrapping ? 360 : 300, 0));
  const steps = stepsFromMin(range, range.max);
  // Around a full circle, the ends of a wrapping range lie a step apart, like any two neighbours.
  const seam = range.wrapping && sweep === 360 ? 360 / (steps + 1) : 0;
  const travel = sweep - seam;
  const startAngle =
    numberProp("startAngle", range.startAngle, 360 - sweep / 2) +
    (range.invertedAppearance ? seam : 0);
  const angleAt = (place: number) => startAngle + place * travel;

  const target = numberProp("notchTarget", range.notchTarget, 3.7, 0.5);
  const notchSteps = Math.round((target * steps) / ((size / 2) * travel * RADIANS)) || 1;

  return {
    size,
    startAngle,
    sweep,
    travel,
    angle: angleAt(fraction),
    originAngle: angleAt(toFraction(range, numberProp("origin", range.origin, range.min))),
    notchSize: tidy(notchSteps * range.step),
    notches: Array.from(
      { length: range.notchesVisible ? steps / notchSteps + 1 : 0 },
      (_, index) => ({
        angle: angleAt(orient(range, (index * notchSteps) / steps || 0)),
        major: range.scale === linear && (index * notchSteps) % range.pageSteps === 0,
      }),
    ),
  };
}
