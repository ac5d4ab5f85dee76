import {
  anyOf,
  checkProps,
  isRecord,
  objectType,
  oneOf,
  shapeOf,
  stringType,
  type PropType,
  type PropTypes,
} from "../../shared/propTypes.js";
import { safeCall } from "../../shared/safeCall.js";
import { allMessages } from "../../theme/messages.js";
import type { Theme } from "./types.js";

/** An object whose keys are not known in advance. `typeFor` gives the type of each. */
const recordOf =
  (typeFor: (key: string) => PropType | undefined): PropType =>
  (value, name) => {
    if (!isRecord(value)) return undefined;
    const types = Object.fromEntries(Object.keys(value).map((key) => [key, typeFor(key)]));
    return checkProps(value, types, `${name}.`);
  };

const tokenType = /* @__PURE__ */ anyOf(
  stringType,
  /* @__PURE__ */ shapeOf({ light: stringType, dark: stringType }, "light", "dark"),
);

type Message = (...args: unknown[]) => unknown;

/**
 * A message is a function if the built-in one is, which a translation in JSON cannot be. Widgets call
 * it as they render, so the built-in one stands in if it throws.
 */
function messageType(key: string): PropType | undefined {
  const builtIn: unknown = Reflect.get(allMessages(), key);
  if (typeof builtIn !== "function") return builtIn === undefined ? undefined : stringType;
  return (value) =>
    typeof value === "function" ? withFallback(value as Message, builtIn as Message) : undefined;
}

const withFallback =
  (message: Message, fallback: Message): Message =>
  (...args) =>
    safeCall(message, ...args) ?? fallback(...args);

export const THEME_TYPES: PropTypes<Theme> = {
  mode: /* @__PURE__ */ oneOf("light", "dark", "system"),
  tokens: /* @__PURE__ */ recordOf(() => tokenType),
  locale: stringType,
  messages: /* @__PURE__ */ recordOf(messageType),
  defaults: /* @__PURE__ */ recordOf(() => objectType),
};
