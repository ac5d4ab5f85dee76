import {
  anyOf,
  arrayType,
  booleanType,
  checkProps,
  functionType,
  isRecord,
  listOf,
  nodeType,
  nullableType,
  numberType,
  oneOf,
  shapeOf,
  stringType,
  type PropType,
  type PropTypes,
} from "../../../shared/propTypes.js";
import { isError } from "./notice.js";
import type { ModalDefaults, ModalOptions } from "./types.js";

const textType: PropType = (value, name) => (isError(value) ? value : nodeType(value, name));
const easingType = /* @__PURE__ */ anyOf(stringType, arrayType, functionType);

const actionType = /* @__PURE__ */ shapeOf({
  label: nodeType,
  role: /* @__PURE__ */ oneOf("confirm", "cancel"),
  onClick: functionType,
  keepOpen: booleanType,
});

export const managerType: PropType = (value) =>
  isRecord(value) && typeof value.getSnapshot === "function" ? value : undefined;

export const DEFAULTS_TYPES: PropTypes<ModalDefaults> = {
  limit: numberType,
  position: stringType,
  duration: numberType,
  easing: easingType,
};

export const OPTION_TYPES: PropTypes<ModalOptions> = {
  kind: /* @__PURE__ */ oneOf("info", "success", "warning", "error", "custom"),
  title: textType,
  description: textType,
  content: /* @__PURE__ */ anyOf(functionType, nodeType),
  // `null` hides an icon, so `checkIcon` checks these two later.
  icon: nullableType,
  closeIcon: nullableType,
  closable: booleanType,
  actions: /* @__PURE__ */ listOf(actionType),
  progress: /* @__PURE__ */ anyOf(/* @__PURE__ */ oneOf("indeterminate"), numberType),
  loading: booleanType,
  duration: numberType,
  animationDuration: numberType,
  easing: easingType,
  position: stringType,
  blocking: booleanType,
  id: /* @__PURE__ */ anyOf(stringType, numberType),
  "aria-label": stringType,
  className: stringType,
  onClose: functionType,
};

/** An icon option, without a value that React cannot render. */
export function checkIcon(name: "icon" | "closeIcon", options: ModalOptions) {
  const icon = options[name];
  return icon === null ? null : checkProps({ [name]: icon }, { [name]: nodeType })[name];
}

/** The options without those that are `null` or of the wrong type. Anything but an object has none. */
export const checkOptions = <Options extends object>(
  options: Options | undefined,
  types: Record<string, PropType> = OPTION_TYPES,
): Partial<Options> => (isRecord(options) ? checkProps<Options>(options, types) : {});
