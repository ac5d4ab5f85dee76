import {
  booleanType,
  numberType,
  oneOf,
  partsType,
  stringType,
  type PropTypes,
} from "../../shared/propTypes.js";
import type { SpinnerClockOptions } from "./useRotor.js";

export const CLOCK_TYPES: PropTypes<SpinnerClockOptions> = {
  animationType: /* @__PURE__ */ oneOf("bounce", "smooth"),
  direction: /* @__PURE__ */ oneOf("clockwise", "counterclockwise"),
  speed: numberType,
  playing: booleanType,
};

export const SPINNER_TYPES = {
  ...CLOCK_TYPES,
  size: numberType,
  lineWidth: numberType,
  lineColor: stringType,
  background: stringType,
  borderRadius: numberType,
  delay: numberType,
  value: numberType,
  label: stringType,
  parts: partsType,
};
