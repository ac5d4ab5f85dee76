// The props that belong to a hook, so that a component can pass the others to its DOM element.

import type { LabellingOptions } from "../labelling/useLabelling.js";
import type { UnitOptions } from "../numbers/formatQuantity.js";
import type { PropNames } from "../../shared/splitProps.js";
import type { ValueOptions } from "../value/types.js";
import type { RangeControlOptions } from "./useRangeControl.js";

export const LABELLING_OPTIONS: PropNames<LabellingOptions> = {
  label: true,
  "aria-label": true,
  "aria-labelledby": true,
  "aria-describedby": true,
  "aria-invalid": true,
};

export const UNIT_OPTIONS: PropNames<UnitOptions> = {
  unit: true,
  significantDigits: true,
  siPrefix: true,
};

export const VALUE_OPTIONS: PropNames<ValueOptions<number>> = {
  value: true,
  defaultValue: true,
  onValueChange: true,
  onValueCommit: true,
  disabled: true,
  readOnly: true,
  name: true,
  form: true,
};

export const RANGE_OPTIONS: PropNames<RangeControlOptions> = {
  ...LABELLING_OPTIONS,
  ...UNIT_OPTIONS,
  ...VALUE_OPTIONS,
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
