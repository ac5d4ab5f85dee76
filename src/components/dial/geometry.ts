import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import { RADIANS } from "../../core/scale/ring.js";
import { readoutWidth } from "../../core/scale/textWidth.js";
import { unlabelledTicks, type Mark } from "../../core/scale/axis.js";
import {
  axisOf,
  orient,
  readoutSamples,
  stepsFromMin,
  toFraction,
  type Range,
} from "../../core/range/range.js";
import { linear } from "../../core/scale/scales.js";
import { numberProp, roundFloat } from "../../shared/numbers.js";
import { dialScale, type DialScale } from "./dialScale.js";

export interface DialShapeOptions {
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
   * Values to label around the dial. One with no `label` shows its formatted value.
   * @default none
   */
  marks?: readonly Mark[];
  /**
   * Shows the formatted value: in the centre, or under the dial if it does not fit there.
   * @default false
   */
  showValue?: boolean;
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

/** The least font size of a readout in the centre, at the default size of text. */
const MIN_READOUT = 10;
/** The least distance between the major notches of an uneven scale. */
const MAJOR_SPACING = 40;

export const defaultSize = (options: DialShapeOptions): number =>
  numberProp("size", options.size, 96, 16);

/** Whether a dial has text or lines that depend on its real size. Any other just scales. */
export const hasDetail = ({ showValue, notchesVisible, ticks, marks }: DialShapeOptions): boolean =>
  !!(showValue || notchesVisible || ticks || marks);

function sweepOf(range: Range & DialShapeOptions) {
  const sweep = Math.min(360, numberProp("sweep", range.sweep, range.wrapping ? 360 : 300, 0));
  // Around a full circle, the ends of a wrapping range lie a step apart, like any two neighbours.
  const seam = range.wrapping && sweep === 360 ? 360 / (stepsFromMin(range, range.max) + 1) : 0;
  const startAngle =
    numberProp("startAngle", range.startAngle, 360 - sweep / 2) +
    (range.invertedAppearance ? seam : 0);
  return { sweep, travel: sweep - seam, startAngle };
}

function notchesOf(range: Range, notchSteps: number, length: number) {
  if (range.scale !== linear) return unlabelledTicks(axisOf(range), length, MAJOR_SPACING);
  const steps = stepsFromMin(range, range.max);
  return Array.from({ length: steps / notchSteps + 1 }, (_, index) => ({
    fraction: orient(range, steps === 0 ? 0 : (index * notchSteps) / steps),
    major: (index * notchSteps) % range.pageSteps === 0,
  }));
}

/** The largest font size at which every text stays inside a circle, unless that is too small to read. */
function fitReadout(texts: string[], radius: number, fontSize: number): number | undefined {
  const diagonal = Math.hypot(Math.max(...texts.map(readoutWidth)), 0.8);
  const least = MIN_READOUT * Math.max(1, fontSize / FONT_SIZE);
  const fitting = Math.floor((2 * radius) / diagonal);
  return fitting < least
    ? undefined
    : Math.min(fitting, Math.max(least, Math.round(radius * 0.55)));
}

export function dialLayout(
  range: Range & DialShapeOptions,
  fraction: number,
  text = "",
  elementSize?: ElementSize,
): DialLayout {
  const size = elementSize
    ? Math.max(16, Math.min(elementSize.width, elementSize.height))
    : defaultSize(range);
  const fontSize = elementSize?.fontSize ?? FONT_SIZE;
  const { sweep, travel, startAngle } = sweepOf(range);
  const angleAt = (place: number) => startAngle + place * travel;

  const steps = stepsFromMin(range, range.max);
  const target = numberProp("notchTarget", range.notchTarget, 3.7, 0.5);
  const length = (size / 2) * travel * RADIANS;
  const notchSteps = Math.max(1, Math.round((target * steps) / length));
  const scale = dialScale(range, { size, fontSize, travel, angleAt });
  const hasNotches = range.notchesVisible && range.ticks !== "auto";
  const lines = [...(hasNotches ? notchesOf(range, notchSteps, length) : []), ...scale.lines];

  // 4 px at the default size. Every other measure follows from it.
  const trackWidth = Math.round(Math.sqrt(scale.rim / 3));
  const radius = scale.rim - trackWidth * (lines.length > 0 ? 2.5 : 0.5);
  const knobRadius = Math.max(2, radius - trackWidth * 1.5);
  const samples = range.showValue ? readoutSamples(range) : [];
  const centre = knobRadius * 0.72;
  const readoutSize = range.showValue
    ? fitReadout([text, ...samples], centre - 2, fontSize)
    : undefined;

  return {
    size,
    startAngle,
    sweep,
    travel,
    angle: angleAt(fraction),
    originAngle: angleAt(toFraction(range, numberProp("origin", range.origin, range.min))),
    notchSize: roundFloat(notchSteps * range.step),
    notches: lines.map(({ fraction, major }) => ({ angle: angleAt(fraction), major })),
    labels: scale.labels,
    endsUnder: scale.endsUnder,
    labelSize: scale.labelSize,
    radius,
    trackWidth,
    knobRadius,
    pointerRadius: readoutSize === undefined ? knobRadius * 0.3 : centre,
    readoutSize,
    readoutSamples: samples,
  };
}
