import { stepsFromMin, toFraction, type Range } from "../range/range.js";
import { linear } from "../range/scales.js";
import { clamp, numberProp, tidy } from "../shared/numbers.js";

export interface DialShapeOptions {
  /**
   * The side of the dial's square, in px.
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
   * The wanted distance between notches, in px.
   * @default 3.7
   */
  notchTarget?: number;
}

/** Angles are in degrees, clockwise from the top. */
export interface DialShape {
  size: number;
  /** The angle of the track's first end. */
  start: number;
  /** From the track's first end to its last. */
  travel: number;
  /** The angle that the track is drawn through: `travel`, unless it closes into a circle. */
  sweep: number;
  /** The distance between notches, in units of the value. */
  notchSize: number;
}

export interface Notch {
  angle: number;
  /** True at a page step. */
  major: boolean;
}

/** All that a drawing needs. Angles are in degrees, clockwise from the top. */
export interface DialLayout {
  /** The side of the square, in px. */
  size: number;
  startAngle: number;
  sweep: number;
  /** Where the handle points. */
  angle: number;
  /** Where the value arc starts. */
  originAngle: number;
  /** The multiple of `step` whose spacing on screen is nearest to `notchTarget`. */
  notchSize: number;
  /** Empty unless `notchesVisible`. */
  notches: Notch[];
}

export const RADIANS = Math.PI / 180;

function dialShape(options: DialShapeOptions, range: Range): DialShape {
  const size = numberProp("size", options.size, 96, 0);
  const sweep = Math.min(360, numberProp("sweep", options.sweep, range.wrapping ? 360 : 300, 0));
  const span = range.max - range.min;
  // Around a full circle, the ends of a wrapping range lie a step apart, like any two neighbours.
  const seam = range.wrapping && sweep === 360 ? (360 * range.step) / (span + range.step) : 0;
  const travel = sweep - seam;
  const start =
    numberProp("startAngle", options.startAngle, 360 - sweep / 2) + (range.inverted ? seam : 0);

  const stepPixels = ((size / 2) * travel * RADIANS * range.step) / span;
  const target = Math.max(1, numberProp("notchTarget", options.notchTarget, 3.7, 0));
  const notchSteps = Math.max(1, Math.round(target / stepPixels) || 1);
  return { size, start, travel, sweep, notchSize: tidy(notchSteps * range.step) };
}

export const angleAt = (shape: DialShape, fraction: number): number =>
  shape.start + fraction * shape.travel;

/** The place on the track nearest to an angle. In the gap, that is the nearer end. */
export function fractionAt({ start, travel }: DialShape, angle: number): number {
  const fromMiddle = shortestTurn(angle - start - travel / 2);
  return clamp(0.5 + fromMiddle / travel, 0, 1);
}

/** The same turn, between -180 and 180 degrees. */
export const shortestTurn = (angle: number): number => angle - 360 * Math.round(angle / 360);

/** Evenly spaced on any scale. Where the scale is not linear, only the first is major. */
function notchesOf(shape: DialShape, range: Range): Notch[] {
  const steps = stepsFromMin(range, range.max);
  const notchSteps = Math.round(shape.notchSize / range.step);
  const even = { ...range, scale: linear };
  return Array.from({ length: Math.floor(steps / notchSteps) + 1 }, (_, index) => ({
    angle: angleAt(shape, toFraction(even, range.min + index * shape.notchSize)),
    major: range.scale === linear ? (index * notchSteps) % range.pageSteps === 0 : !index,
  }));
}

export function dialLayout(
  options: DialShapeOptions,
  range: Range,
  fraction: number,
): [DialShape, DialLayout] {
  const shape = dialShape(options, range);
  const { size, start, sweep, notchSize } = shape;
  const origin = numberProp("origin", options.origin, range.min);
  const layout = {
    size,
    startAngle: start,
    sweep,
    angle: angleAt(shape, fraction),
    originAngle: angleAt(shape, toFraction(range, origin)),
    notchSize,
    notches: options.notchesVisible ? notchesOf(shape, range) : [],
  };
  return [shape, layout];
}
