import {
  anyOf,
  booleanType,
  functionType,
  motionValueType,
  numberType,
  stringType,
  type PropTypes,
} from "../../shared/propTypes.js";
import type { ValueOptions } from "./types.js";

export const VALUE_OPTIONS: PropTypes<ValueOptions<number>> = {
  value: anyOf(numberType, motionValueType),
  defaultValue: numberType,
  onValueChange: functionType,
  onValueCommit: functionType,
  onGestureStart: functionType,
  onGestureEnd: functionType,
  pending: booleanType,
  disabled: booleanType,
  readOnly: booleanType,
  name: stringType,
  form: stringType,
};
