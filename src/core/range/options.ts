// The props that belong to a hook, so that a component can pass the others to its DOM element.

import type { PropNames } from "../../shared/splitProps.js";
import { LABELLING_OPTIONS } from "../labelling/options.js";
import { UNIT_OPTIONS } from "../numbers/formatQuantity.js";
import { VALUE_OPTIONS } from "../value/options.js";
import type { RangeControlOptions } from "./controlTypes.js";
import type { RangeOptions } from "./types.js";

/** The options on which the static layout of a dial or slider depends. */
export const RANGE_LAYOUT_OPTIONS: PropNames<RangeOptions> = {
  ...UNIT_OPTIONS,
  min: true,
  max: true,
  step: true,
  pageStep: true,
  stepType: true,
  minGap: true,
  wrapping: true,
  scale: true,
  invertedAppearance: true,
  format: true,
};

export const RANGE_OPTIONS: PropNames<RangeControlOptions> = {
  ...LABELLING_OPTIONS,
  ...VALUE_OPTIONS,
  ...RANGE_LAYOUT_OPTIONS,
  invertedControls: true,
  tracking: true,
  detents: true,
  onMove: true,
  onPress: true,
  onRelease: true,
  reading: true,
  autoFocus: true,
  id: true,
};
