// Turns what the app passed in `elements` into values that are safe to draw.
import { fromNumericString } from "../shared/numbers.js";
import {
  checkProps,
  functionType,
  isRecord,
  nullableType,
  stringType,
  type PropTypes,
} from "../shared/propTypes.js";
import { HAS_ENV, warnOnce } from "../shared/warn.js";
import type { Playback } from "./motion/playback.js";
import type { FillDirection, SvgElementState } from "./types.js";

const LOCAL_REFERENCE = /^url\(#[\w.-]+\)$/;
const MAY_FETCH = /url\(|\\/i;
const MAX_CACHED_PAINTS = 1000;

/** Returns the value to draw. It calls `reject` with what was expected, if the value is bad. */
type Parser<Value> = (given: unknown, reject: (expected: string) => undefined) => Value | undefined;

const paints = /* @__PURE__ */ new Map<unknown, string | undefined>();

/** A test's DOM may have no `CSS.supports`, but it makes no requests either. */
const isSupported = (paint: string) => globalThis.CSS?.supports?.("fill", paint) ?? true;

function safePaint(value: string): string | undefined {
  if (LOCAL_REFERENCE.test(value)) return value;
  if (MAY_FETCH.test(value) || !isSupported(value)) return undefined;
  // A variable could hold a URL, but `light-dark` accepts only colours.
  const onlyColor = `light-dark(${value}, ${value})`;
  return /var\(/i.test(value) && isSupported("light-dark(red, red)") ? onlyColor : value;
}

const paint: Parser<string> = (given, reject) => {
  if (paints.size > MAX_CACHED_PAINTS) paints.clear();
  if (!paints.has(given)) paints.set(given, safePaint(String(given)));
  return paints.get(given) ?? reject("a CSS colour, or url(#id)");
};

/** A PLC often sends a boolean as 0 or 1. The string "false" must not switch anything on. */
const flag: Parser<boolean> = (given, reject) =>
  typeof given === "boolean" || typeof given === "number" || given === ""
    ? Boolean(given)
    : reject("a boolean");

const string: Parser<string> = (given, reject) => {
  if (typeof given === "object") return reject("a string");
  return given === false ? undefined : String(given);
};

const amount: Parser<number> = (given, reject) =>
  Number.isFinite(given) ? Math.max(0, given as number) : reject("a finite number");

/** Anything but a finite number is no data, because the file's own look would pass for a value. */
const measurement: Parser<number> = (given, reject) => {
  const value = fromNumericString("elements", given);
  if (typeof value !== "number") reject("a number");
  return Number.isFinite(value) ? (value as number) : NaN;
};

const text: Parser<string | number> = (given, reject) => {
  if (typeof given === "object") return reject("a string or a number") ?? NaN;
  return typeof given === "number" && !Number.isFinite(given) ? NaN : String(given);
};

const fillDirection: Parser<FillDirection> = (given, reject) =>
  /^(up|down|left|right)$/.test(String(given))
    ? (given as FillDirection)
    : reject('"up", "down", "left" or "right"');

const pivot: Parser<string | readonly [number, number]> = (given, reject) => {
  const isPoint = Array.isArray(given) && given.length === 2 && given.every(Number.isFinite);
  if (isPoint) return given as [number, number];
  return typeof given === "string" ? given : reject("two finite numbers, or a part's name");
};

/** For these, `null` and `NaN` mean no data. Both are stored as `NaN`. */
const DATA_PARSERS = {
  text,
  level: measurement,
  fillLevel: measurement,
  rotate: measurement,
  translateX: measurement,
  translateY: measurement,
  flow: measurement,
  spin: measurement,
};

const PARSERS = {
  // This comes first, because it decides what the data values show.
  stale: flag,
  ...DATA_PARSERS,
  fill: paint,
  stroke: paint,
  textColor: paint,
  strokeWidth: amount,
  opacity: amount,
  hidden: flag,
  blink: flag,
  pressed: flag,
  disabled: flag,
  className: string,
  label: string,
  fillDirection,
  pivot,
};

export type ValueName = keyof typeof PARSERS;

/** The present values of one entry, with each MotionValue read. */
export type Values = { [Name in ValueName]?: ReturnType<(typeof PARSERS)[Name]> } & {
  playback: Playback;
};

export const VALUE_NAMES = /* @__PURE__ */ Object.keys(PARSERS) as ValueName[];
export const DATA_NAMES = /* @__PURE__ */ Object.keys(DATA_PARSERS) as ValueName[];

export const isDataName = (name: ValueName): boolean => name in DATA_PARSERS;

export const hasNoData = (values: Values): boolean =>
  DATA_NAMES.some((name) => Number.isNaN(values[name]));

export function parseValue(key: string, name: ValueName, given: unknown): unknown {
  if (given === undefined) return undefined;
  if (given === null) return isDataName(name) ? NaN : undefined;
  return PARSERS[name](given, (expected) => {
    if (HAS_ENV && process.env.NODE_ENV !== "production") {
      warnOnce(`The \`${name}\` of "${key}" must be ${expected}.`);
    }
    return undefined;
  });
}

const STATE_TYPES: PropTypes<Omit<SvgElementState, Exclude<ValueName, "className">>> = {
  select: stringType,
  // Unlike a component's, it may be a MotionValue, so `parseValue` checks it.
  className: nullableType,
  onClick: functionType,
  onPressChange: functionType,
  onLongPress: functionType,
  onContextMenu: functionType,
  onFocus: functionType,
  onBlur: functionType,
  onPointerEnter: functionType,
  onPointerLeave: functionType,
};

export const EMPTY_STATE: SvgElementState = {};

/** An entry of `elements`, without a selector or a handler of the wrong type. */
export const checkState = (state: SvgElementState | undefined): SvgElementState =>
  isRecord(state) ? checkProps(state, STATE_TYPES) : EMPTY_STATE;
