import { createTheme } from "../../components/theme-provider/createTheme.js";
import type { Theme } from "../../components/theme-provider/types.js";
import { resolveTokens } from "../../theme/theme.js";
import { tokenVariable } from "../../theme/tokens.js";
import { resolveVariables, type Variables } from "../variables.js";
import { withoutForbidden } from "../xml.js";

/**
 * The theme and the variables that an element inherits, since there is no browser to cascade them.
 */
export interface Scope extends Variables {
  theme: Theme;
}

export function withTheme(outer: Scope | undefined, ...layers: (Theme | undefined)[]): Scope {
  const theme = createTheme(outer?.theme, ...layers);
  const scheme = theme.mode === "dark" ? "dark" : "light";
  const tokens = new Map(
    Object.entries(resolveTokens(theme, scheme)).map(([token, value]) => [
      tokenVariable(token),
      value as string,
    ]),
  );
  return { theme, scheme, get: (name) => tokens.get(name) ?? outer?.get(name) };
}

/** Adds the variables that a `style` prop sets. */
export function withStyle(outer: Scope, style: unknown): Scope {
  const own = (style ?? {}) as Record<string, string | number | undefined>;
  return { ...outer, get: (name) => own[name]?.toString() ?? outer.get(name) };
}

/** Replaces the variables in props or in a style with their values. Users' text is left alone. */
export function resolveProps(props: object, scope: Scope): Record<string, unknown> {
  const entries = Object.entries(props).flatMap(([name, value]: [string, unknown]) => {
    if (name.startsWith("--")) return [];
    if (name === "style" && value) return [[name, resolveProps(value, scope)]];
    if (typeof value !== "string" || name === "children") return [[name, value]];
    if (/^(aria-|data-)|href$/i.test(name)) return [[name, withoutForbidden(value)]];
    const isKitClass = name === "className" && /^knurl-\S+$/.test(value);
    return isKitClass ? [] : [[name, withoutForbidden(resolveVariables(value, scope))]];
  });
  return Object.fromEntries(entries);
}
