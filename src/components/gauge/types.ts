import type { MeterStatus } from "../../core/meter/measurement.js";
import { METER_OPTIONS } from "../../core/meter/options.js";
import type { Measurement, MeterOptions } from "../../core/meter/types.js";
import type { MeterRootProps } from "../../core/meter/useMeter.js";
import type { LabelBox, ScaleLabel } from "../../core/scale/labels.js";
import type { ScaleTick } from "../../core/scale/roundScale.js";
import type { Flag } from "../../shared/flag.js";
import { anyOf, booleanType, numberType, oneOf, type PropTypes } from "../../shared/propTypes.js";

export interface GaugeShapeOptions {
  /**
   * What shows the value: a needle over a thin arc, or a thick arc alone.
   * @default "needle"
   */
  variant?: "needle" | "arc";
  /**
   * How far the scale runs, in degrees clockwise, up to 360.
   * @default 270, or 360 with `wrapping`
   */
  sweep?: number;
  /**
   * Where the scale starts, in degrees clockwise from the top.
   * @default such that the gap is at the bottom; the top with `wrapping` and a full circle
   */
  startAngle?: number;
  /**
   * "auto" for a scale of round numbers; or a number of equal divisions, up to 100; 0 for no scale.
   * @default "auto"; 0 with `marks`
   */
  ticks?: number | "auto";
  /**
   * Shows the formatted value: inside the gauge, or under it if it does not fit there.
   * @default true
   */
  showValue?: boolean;
  /**
   * `max` is the same place as `min`, as on a compass. A value outside the range wraps into it, and
   * the needle goes from 359° to 1° the short way.
   * @default false
   */
  wrapping?: boolean;
}

export const GAUGE_SHAPE_OPTIONS: PropTypes<GaugeShapeOptions> = {
  variant: oneOf("needle", "arc"),
  sweep: numberType,
  startAngle: numberType,
  ticks: anyOf(numberType, oneOf("auto")),
  showValue: booleanType,
  wrapping: booleanType,
};

/**
 * All that a drawing needs. The origin is the gauge's centre and its outer radius is 100, at any size
 * on screen. Angles are in degrees, clockwise from the top.
 */
export interface GaugeLayout extends Measurement {
  variant: "needle" | "arc";
  /** The least box around the sweep and the centre. */
  viewBox: { x: number; y: number; width: number; height: number };
  /** The length of one px on screen. */
  pixel: number;
  startAngle: number;
  sweep: number;
  /** Where the needle points. */
  angle: number;
  /** From the centre to the middle of the track. */
  radius: number;
  trackWidth: number;
  ticks: (ScaleTick & { angle: number })[];
  /** The labels that fit, each with its box. */
  labels: (ScaleLabel & { box: LabelBox })[];
  labelSize: number;
  /** The labels of the two ends, to be shown under the picture, if fewer than two labels fit in it. */
  endsUnder?: ScaleLabel[];
  /** Where the readout's middle is, and its font size, if it is shown and fits inside. */
  readout: { y: number; size: number } | undefined;
  /** Texts of which one is as wide as the readout gets. */
  readoutSamples: string[];
  /** From the centre to the needle's inner end: 0, unless the readout has the centre. */
  needleRadius: number;
}

export interface GaugeOptions extends MeterOptions, GaugeShapeOptions {}

export interface GaugeState extends GaugeLayout {
  /** The zone's label or the word for stale, if there is a readout and could be either. */
  status: MeterStatus | undefined;
  /** `data-glides` is absent on a server, and for a `MotionValue`, which brings its own motion. */
  rootProps: MeterRootProps & { "data-glides": Flag };
  /** For the picture, whose size decides how many labels fit. */
  faceRef: (element: Element | null) => void;
  /** For the element that shows `label`. One that is not plain text names the gauge through these. */
  labelProps: { id?: string };
}

export const GAUGE_OPTIONS: PropTypes<GaugeOptions> = {
  ...METER_OPTIONS,
  ...GAUGE_SHAPE_OPTIONS,
};
