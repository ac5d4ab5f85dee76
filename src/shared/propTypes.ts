// Props often come from JSON, where the compiler cannot check them.

import { isMotionValue } from "./liveValue.js";
import { fromNumericString } from "./numbers.js";
import { HAS_ENV, warnOnce } from "./warn.js";

/** Returns a prop's value if it can be used, converted if need be, or `undefined` if it cannot. */
export type PropType = ((value: unknown, name: string) => unknown) & { keepsNull?: boolean };

/** A type for every key of `Props`, so that the compiler notices one that is missing or left over. */
export type PropTypes<Props> = Record<keyof Props, PropType>;

const when =
  (isValid: (value: unknown) => boolean): PropType =>
  (value) =>
    isValid(value) ? value : undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function isNode(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isNode);
  if (!isRecord(value)) return typeof value !== "function";
  return "$$typeof" in value || "then" in value || Symbol.iterator in value;
}

export const booleanType = /* @__PURE__ */ when((value) => typeof value === "boolean");
export const stringType = /* @__PURE__ */ when((value) => typeof value === "string");
export const functionType = /* @__PURE__ */ when((value) => typeof value === "function");
export const objectType = /* @__PURE__ */ when(isRecord);
export const arrayType = /* @__PURE__ */ when(Array.isArray);
export const nodeType = /* @__PURE__ */ when(isNode);
export const motionValueType = /* @__PURE__ */ when(isMotionValue);

/** Any number, including NaN, since whoever reads the prop checks its range. */
export const numberType: PropType = (value, name) => {
  const number = fromNumericString(name, value);
  return typeof number === "number" ? number : undefined;
};

/** For a prop in which `null` has a meaning, such as no data, and does not ask for the default. */
export const orNull = (type: PropType): PropType =>
  Object.assign((value: unknown, name: string) => type(value, name), { keepsNull: true });

/** Accepts anything, including `null`. It is for a prop that is checked where it is used. */
export const nullableType = /* @__PURE__ */ orNull((value) => value);

export const oneOf = (...values: unknown[]): PropType => when((value) => values.includes(value));

export const anyOf =
  (...types: PropType[]): PropType =>
  (value, name) =>
    types.reduce<unknown>((valid, type) => valid ?? type(value, name), undefined);

/** A list, without its items that are `null` or of the wrong type. */
export const listOf =
  (itemType: PropType): PropType =>
  (value, name) => {
    if (!Array.isArray(value)) return undefined;
    const items = value.map((item) => check(itemType, item, name));
    const isUnchanged = items.every((item, index) => item !== undefined && item === value[index]);
    return isUnchanged ? value : items.filter((item) => item !== undefined);
  };

/** An object with these members, of which those in `required` must be given. */
export const shapeOf =
  (types: Record<string, PropType>, ...required: string[]): PropType =>
  (value, name) => {
    const checked = isRecord(value) ? checkProps(value, types, `${name}.`) : undefined;
    return required.every((key) => checked?.[key] !== undefined) ? checked : undefined;
  };

const partType = /* @__PURE__ */ anyOf(functionType, objectType);

/** The `parts` prop, in which `null` hides a part. */
export const partsType: PropType = (value, name) => {
  if (!isRecord(value)) return undefined;
  const parts = Object.entries(value);
  const valid = parts.filter(([, part]) => part == null || check(partType, part, name));
  return valid.length === parts.length ? value : Object.fromEntries(valid);
};

/** The DOM props that would make React throw, or that the kit combines with its own. */
const DOM_TYPES: Partial<Record<string, PropType>> = { style: objectType, className: stringType };

function check(type: PropType, value: unknown, name: string): unknown {
  if (value == null) return type.keepsNull ? value : undefined;
  const valid = type(value, name);
  if (HAS_ENV && process.env.NODE_ENV !== "production" && valid === undefined) {
    warnOnce(`\`${name}\` has a value of the wrong type, which is ignored.`);
  }
  return valid;
}

/**
 * The props without those that are `null` or of the wrong type, so that their defaults apply. A wrong
 * type warns once. If all are valid, as they usually are, the same object comes back.
 */
export function checkProps<Props extends object>(
  props: Props,
  types: Partial<Record<string, PropType>>,
  prefix = "",
): Props {
  let checked = props;
  for (const name in props) {
    const type = types[name] ?? DOM_TYPES[name];
    const valid = type ? check(type, props[name], prefix + name) : props[name];
    if (!Object.is(valid, props[name])) checked = { ...checked, [name]: valid };
  }
  return checked;
}
