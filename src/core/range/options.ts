// The props that belong to a hook, so that a component can pass the others to its DOM element.

import {
  anyOf,
  arrayType,
  booleanType,
  functionType,
  listOf,
  motionValueType,
  numberType,
  oneOf,
  stringType,
  type PropTypes,
} from "../../shared/propTypes.js";
import { LABELLING_OPTIONS } from "../labelling/options.js";
import { UNIT_OPTIONS } from "../numbers/notation.js";
import { scaleType } from "../scale/scales.js";
import { VALUE_OPTIONS } from "../value/options.js";
import type { RangeControlOptions } from "./controlTypes.js";
import type { RangeOptions } from "./types.js";

/** The options on which the static layout of a dial or slider depends. */
export const RANGE_LAYOUT_OPTIONS: PropTypes<RangeOptions> = {
  ...UNIT_OPTIONS,
  min: numberType,
  max: numberType,
  step: numberType,
  pageStep: numberType,
  stepType: oneOf("default", "travel"),
  minGap: numberType,
  wrapping: booleanType,
  scale: scaleType,
  invertedAppearance: booleanType,
  format: functionType,
  specialValueText: stringType,
};

export const RANGE_OPTIONS: PropTypes<RangeControlOptions> = {
  ...LABELLING_OPTIONS,
  ...VALUE_OPTIONS,
  ...RANGE_LAYOUT_OPTIONS,
  value: anyOf(numberType, motionValueType, arrayType),
  defaultValue: anyOf(numberType, arrayType),
  invertedControls: booleanType,
  tracking: booleanType,
  detents: listOf(numberType),
  onMove: functionType,
  onPress: functionType,
  onRelease: functionType,
  reading: anyOf(numberType, motionValueType),
  autoFocus: booleanType,
  id: stringType,
};
