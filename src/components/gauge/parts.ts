import type { MeterStatus } from "../../core/meter/measurement.js";
import type { MeterZone } from "../../core/meter/types.js";
import type { ScaleLabel } from "../../core/scale/labels.js";
import type { HtmlPartProps, Part, ReadoutPartProps, SvgPartProps } from "../../shared/parts.js";
import type { GaugeLayout } from "./types.js";

/** What a gauge's parts are drawn from. The origin of its picture is its centre, and its radius is 100. */
export type GaugePartState = GaugeLayout & { status: MeterStatus | undefined };

export interface GaugeParts {
  /** The band outside each zone's stretch. */
  zone?: Part<SvgPartProps, GaugePartState & { from: number; to: number; zone: MeterZone }>;
  track?: Part<SvgPartProps, GaugePartState>;
  fill?: Part<SvgPartProps, GaugePartState>;
  /** All ticks, as one path. */
  ticks?: Part<SvgPartProps, GaugePartState>;
  "tick-label"?: Part<SvgPartProps, GaugePartState & { label: ScaleLabel }>;
  /** The label of each of the `marks`. */
  mark?: Part<SvgPartProps, GaugePartState & { label: ScaleLabel }>;
  peak?: Part<SvgPartProps, GaugePartState>;
  target?: Part<SvgPartProps, GaugePartState>;
  /** The arrow at the end that a value lies beyond. */
  cue?: Part<SvgPartProps, GaugePartState>;
  /** It is drawn pointing up, and turned by its `transform` and, where it glides, its `style`. */
  needle?: Part<SvgPartProps, GaugePartState>;
  hub?: Part<SvgPartProps, GaugePartState>;
  /** An empty group over the picture. */
  overlay?: Part<SvgPartProps, GaugePartState>;
  /** The readout: SVG text while the state has a `readout`, and HTML under the gauge otherwise. */
  value?: Part<ReadoutPartProps, GaugePartState>;
  /** The row under the gauge for the two ends of its scale, if too few labels fit inside it. */
  ends?: Part<HtmlPartProps, GaugePartState>;
  /** The zone's label or the word for stale. */
  status?: Part<HtmlPartProps, GaugePartState>;
  label?: Part<HtmlPartProps, GaugePartState>;
}
