import type { PropNames } from "../../shared/splitProps.js";
import { LABELLING_OPTIONS } from "../labelling/options.js";
import { UNIT_OPTIONS } from "../numbers/formatQuantity.js";
import type { MeterOptions } from "./types.js";

/** The props that belong to the hook, so that a component can pass the others to its DOM element. */
export const METER_OPTIONS: PropNames<MeterOptions> = {
  ...LABELLING_OPTIONS,
  ...UNIT_OPTIONS,
  value: true,
  min: true,
  max: true,
  scale: true,
  origin: true,
  zones: true,
  target: true,
  peakHold: true,
  stale: true,
  format: true,
};
