import type { LiveValue } from "../../shared/liveValue.js";
import type { LabellingOptions } from "../labelling/options.js";
import type { UnitOptions } from "../numbers/notation.js";
import type { Mark } from "../scale/axis.js";
import type { Scale } from "../scale/scales.js";

export interface MeterZone {
  /** The value above which the zone starts. It lasts until the next zone, or the capacity. */
  from: number;
  /**
   * Whether a value of exactly `from` is in the zone too, as a state of 1 is in the zone "from 1".
   * @default false
   */
  inclusive?: boolean;
  /** A CSS colour. */
  color: string;
  /** Spoken after the value while the value is in the zone, and shown beside a readout. */
  label?: string;
}

/** What a meter and a gauge both take. */
export interface MeterOptions extends UnitOptions, Omit<LabellingOptions, "aria-invalid"> {
  /**
   * The measured value. `null` or NaN is no data, and -Infinity the bottom of the scale. With a
   * framer-motion `MotionValue`, only this widget renders when it changes.
   * @default `min` for a meter; no data for a gauge
   */
  value?: number | null | LiveValue<number> | LiveValue<number | null>;
  /**
   * The bottom of the scale.
   * @default 0
   */
  min?: number;
  /**
   * The top of the scale.
   * @default 100
   */
  max?: number;
  /**
   * How values are spread along the scale. "log" needs a `min` above 0.
   * @default "linear"
   */
  scale?: "linear" | "log" | Scale;
  /**
   * The value at which the fill starts: 0 for a value that has a sign.
   * @default `min`
   */
  origin?: number;
  /**
   * Thresholds at which the fill changes colour.
   * @default none
   */
  zones?: readonly MeterZone[];
  /**
   * Values to label along the scale. One with no `label` shows its formatted value.
   * @default none
   */
  marks?: readonly Mark[];
  /**
   * A setpoint to mark, in units of the value.
   * @default none
   */
  target?: number;
  /**
   * Keeps a mark at the greatest value of the last so many ms. `Infinity` keeps it for good.
   * @default 0, which is none
   */
  peakHold?: number;
  /**
   * The value is no longer fresh. It stays, marked and spoken as stale, even if it turns to no data.
   * @default false
   */
  stale?: boolean;
  /**
   * Gives the text that is shown and spoken for a value.
   * @default the number, in the theme's locale, with any `unit`
   */
  format?: (value: number) => string;
}

/** A measured value, as a meter and a gauge both draw it. Places run from 0 to 1 along the scale. */
export interface Measurement {
  /** The value, kept inside the range; `min` when there is no data. */
  value: number;
  min: number;
  max: number;
  hasData: boolean;
  stale: boolean;
  /** The formatted value, which may lie outside the range; a dash when there is no data. */
  text: string;
  fraction: number;
  /** The end of the scale that the value lies past, if it does. */
  offScale: "above" | "below" | undefined;
  /** The zone that the value is in. */
  zone: MeterZone | undefined;
  /** Every zone's stretch of the scale, in order. */
  bands: { from: number; to: number; zone: MeterZone }[];
  originFraction: number;
  /** Where the setpoint is marked, its text, and the end of the scale that it lies past, if it does. */
  target: { fraction: number; text: string; offScale?: "above" | "below" } | undefined;
  /** Where the recent maximum is marked. */
  peakFraction: number | undefined;
}
