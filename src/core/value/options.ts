import type { PropNames } from "../../shared/splitProps.js";
import type { ValueOptions } from "./types.js";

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
