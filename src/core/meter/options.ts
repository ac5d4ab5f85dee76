import {
  booleanType,
  functionType,
  listOf,
  nullableType,
  numberType,
  shapeOf,
  stringType,
  type PropTypes,
} from "../../shared/propTypes.js";
import { LABELLING_OPTIONS } from "../labelling/options.js";
import { UNIT_OPTIONS } from "../numbers/notation.js";
import { marksType } from "../scale/axis.js";
import { scaleType } from "../scale/scales.js";
import type { MeterOptions } from "./types.js";

export const zonesType = /* @__PURE__ */ listOf(
  /* @__PURE__ */ shapeOf(
    { from: numberType, color: stringType, label: stringType, inclusive: booleanType },
    "from",
  ),
);

/** The options on which the static layout of a meter or gauge depends. */
export const METER_LAYOUT_OPTIONS = {
  ...UNIT_OPTIONS,
  min: numberType,
  max: numberType,
  scale: scaleType,
  marks: marksType,
  format: functionType,
};

/** The props that belong to the hook, so that a component can pass the others to its DOM element. */
export const METER_OPTIONS: PropTypes<MeterOptions> = {
  ...LABELLING_OPTIONS,
  ...METER_LAYOUT_OPTIONS,
  value: nullableType,
  origin: numberType,
  zones: zonesType,
  target: numberType,
  peakHold: numberType,
  stale: booleanType,
};
