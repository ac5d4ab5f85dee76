import {
  anyOf,
  checkProps,
  functionType,
  isRecord,
  objectType,
  oneOf,
  shapeOf,
  stringType,
  type PropType,
  type PropTypes,
} from "../../shared/propTypes.js";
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

/** A message is a function if the built-in one is, which a translation in JSON cannot be. */
function messageType(key: string) {
  const builtIn: Record<string, unknown> = { ...allMessages() };
  if (!(key in builtIn)) return undefined;
  return typeof builtIn[key] === "function" ? functionType : stringType;
}

export const THEME_TYPES: PropTypes<Theme> = {
  mode: /* @__PURE__ */ oneOf("light", "dark", "system"),
  tokens: /* @__PURE__ */ recordOf(() => tokenType),
  locale: stringType,
  messages: /* @__PURE__ */ recordOf(messageType),
  defaults: /* @__PURE__ */ recordOf(() => objectType),
};
