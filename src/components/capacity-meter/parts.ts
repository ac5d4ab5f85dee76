import type { MeterStatus } from "../../core/meter/measurement.js";
import type { MeterZone } from "../../core/meter/types.js";
import type { ScaleLabel } from "../../core/scale/labels.js";
import type { HtmlPartProps, Part, SvgPartProps } from "../../shared/parts.js";
import type { MeterLayout } from "./types.js";

/** What a meter's parts are drawn from. Its picture is as long as the bar, and 12 px across. */
export type MeterPartState = MeterLayout & { status: MeterStatus | undefined };

type Stretch = MeterPartState & { from: number; to: number; zone?: MeterZone };

export interface CapacityMeterParts {
  label?: Part<HtmlPartProps, MeterPartState>;
  /** The zone's label or the word for stale, beside the readout. */
  status?: Part<HtmlPartProps, MeterPartState>;
  /** The readout. */
  value?: Part<HtmlPartProps, MeterPartState>;
  track?: Part<SvgPartProps, MeterPartState>;
  /** Each filled stretch. */
  fill?: Part<SvgPartProps, Stretch>;
  /** The band beside each zone's stretch. */
  zone?: Part<SvgPartProps, Stretch>;
  overflow?: Part<SvgPartProps, MeterPartState>;
  stripes?: Part<SvgPartProps, MeterPartState>;
  /** The line at the capacity. */
  limit?: Part<SvgPartProps, MeterPartState>;
  /** An unpainted rectangle behind the ticks and their labels. */
  scale?: Part<SvgPartProps, MeterPartState>;
  tick?: Part<SvgPartProps, MeterPartState & { tick: MeterLayout["ticks"][number] }>;
  "tick-label"?: Part<SvgPartProps, MeterPartState & { label: ScaleLabel }>;
  /** The label of each of the `marks`. */
  mark?: Part<SvgPartProps, MeterPartState & { label: ScaleLabel }>;
  peak?: Part<SvgPartProps, MeterPartState>;
  target?: Part<SvgPartProps, MeterPartState>;
  /** The arrow at the end that a value lies past. */
  cue?: Part<SvgPartProps, MeterPartState>;
  /** An empty group over the picture. */
  overlay?: Part<SvgPartProps, MeterPartState>;
}
