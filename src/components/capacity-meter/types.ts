import type { MeterStatus } from "../../core/meter/measurement.js";
import { METER_OPTIONS } from "../../core/meter/options.js";
import type { Measurement, MeterOptions, MeterZone } from "../../core/meter/types.js";
import type { MeterRootProps } from "../../core/meter/useMeter.js";
import type { StraightLabels } from "../../core/scale/straightLabels.js";
import type { Flag } from "../../shared/flag.js";
import { anyOf, booleanType, numberType, oneOf, type PropTypes } from "../../shared/propTypes.js";

export interface MeterShapeOptions {
  /**
   * The value above which the bar shows overflow.
   * @default `max`
   */
  capacity?: number;
  /**
   * The number of divisions, up to 100, with a label on each inner tick; 0 for none; or "auto" for a
   * scale of round numbers.
   * @default 10; 0 with `marks`
   */
  ticks?: number | "auto";
  /**
   * The way that the bar runs. A vertical meter has `min` at the bottom.
   * @default "horizontal"
   */
  orientation?: "horizontal" | "vertical";
  /**
   * Shows the formatted value above the bar.
   * @default false
   */
  showValue?: boolean;
}

export const METER_SHAPE_OPTIONS: PropTypes<MeterShapeOptions> = {
  capacity: numberType,
  ticks: anyOf(numberType, oneOf("auto")),
  orientation: oneOf("horizontal", "vertical"),
  showValue: booleanType,
};

/** All that a drawing needs. Places run from 0 to 1 along the bar. */
export interface MeterLayout extends Measurement, StraightLabels {
  vertical: boolean;
  capacityFraction: number;
  /** Whether the value is above the capacity. */
  over: boolean;
  /** The filled stretches up to the capacity, one for each zone reached. From `min`, the first has no zone. */
  segments: { from: number; to: number; zone?: MeterZone }[];
  /** The ticks. Where labels would overlap, some have none. */
  ticks: { fraction: number; label?: string; major: boolean }[];
  /** Texts of which one is as wide as the readout gets. Empty unless `showValue`. */
  readoutSamples: string[];
}

export interface CapacityMeterOptions extends MeterOptions, MeterShapeOptions {}

export interface CapacityMeterState extends MeterLayout {
  /** The zone's label or the word for stale, if there is a readout and could be either. */
  status: MeterStatus | undefined;
  /** For the outer element, whose length decides how many labels fit. */
  rootProps: MeterRootProps & { ref: (element: Element | null) => void; "data-over": Flag };
  /** For the element that shows `label`. One that is not plain text names the meter through these. */
  labelProps: { id?: string };
}

export const CAPACITY_METER_OPTIONS: PropTypes<CapacityMeterOptions> = {
  ...METER_OPTIONS,
  ...METER_SHAPE_OPTIONS,
};
