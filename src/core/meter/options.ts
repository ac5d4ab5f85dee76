import type { PropNames } from "../../shared/splitProps.js";
import { LABELLING_OPTIONS } from "../labelling/options.js";
import { UNIT_OPTIONS } from "../numbers/formatQuantity.js";
import type { MeterOptions } from "./types.js";

/** The options on which the static layout of a meter or gauge depends. */
export const METER_LAYOUT_OPTIONS = {
  ...UNIT_OPTIONS,
  min: true,
  max: true,
  scale: true,
  format: true,
} as const;

/** The props that belong to the hook, so that a component can pass the others to its DOM element. */
export const METER_OPTIONS: PropNames<MeterOptions> = {
  ...LABELLING_OPTIONS,
  ...METER_LAYOUT_OPTIONS,
  value: true,
  origin: true,
  zones: true,
  target: true,
  peakHold: true,
  stale: true,
};
