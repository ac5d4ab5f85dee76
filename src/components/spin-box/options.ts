import { LABELLING_OPTIONS } from "../../core/labelling/options.js";
import { UNIT_OPTIONS } from "../../core/numbers/notation.js";
import { VALUE_OPTIONS } from "../../core/value/options.js";
import {
  booleanType,
  functionType,
  nullableType,
  numberType,
  objectType,
  oneOf,
  stringType,
  type PropTypes,
} from "../../shared/propTypes.js";
import type { SpinBoxOptions } from "./types.js";

export const SPIN_BOX_OPTIONS: PropTypes<SpinBoxOptions<boolean>> = {
  ...LABELLING_OPTIONS,
  ...UNIT_OPTIONS,
  ...VALUE_OPTIONS,
  id: stringType,
  min: numberType,
  max: numberType,
  step: numberType,
  pageStep: numberType,
  wrapping: booleanType,
  decimals: numberType,
  stepType: oneOf("default", "adaptive", "digit"),
  stepBy: functionType,
  prefix: stringType,
  suffix: stringType,
  specialValueText: stringType,
  base: numberType,
  locale: stringType,
  useGrouping: booleanType,
  formatOptions: objectType,
  allowEmpty: booleanType,
  correction: oneOf("nearest", "previous"),
  textFromValue: functionType,
  valueFromText: functionType,
  validate: functionType,
  fixup: functionType,
  required: booleanType,
  keyboardTracking: booleanType,
  accelerated: booleanType,
  onTextChange: functionType,
  onInvalidText: functionType,
  value: nullableType,
  defaultValue: nullableType,
};

/** `null` is an empty field only with `allowEmpty`. Otherwise it is a value that was not given. */
export function withoutNullValues<Options extends SpinBoxOptions<boolean>>(
  options: Options,
): Options {
  const { allowEmpty, value, defaultValue } = options;
  if (allowEmpty || (value !== null && defaultValue !== null)) return options;
  return { ...options, value: value ?? undefined, defaultValue: defaultValue ?? undefined };
}
