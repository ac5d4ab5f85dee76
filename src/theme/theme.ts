import { applyDefaults, mergeDefined } from "../shared/applyDefaults.js";
import type { Messages } from "./messages.js";
import { defaultTokens, type ColorScheme, type ColorTokens, type ThemeTokens } from "./tokens.js";

export type ThemeMode = ColorScheme | "system";

/** Tokens to replace. A colour is one CSS colour, or one for each scheme. */
export type TokenOverrides = {
  [Token in keyof ThemeTokens]?: Token extends keyof ColorTokens
    ? string | Record<ColorScheme, string>
    : string;
};

/** The settings of a theme that do not depend on any component. */
export interface ThemeSettings {
  /**
   * The colour scheme; "system" follows the user's preference.
   * @default the surrounding CSS `color-scheme`
   */
  mode?: ThemeMode;
  /**
   * Tokens to replace.
   * @default none
   */
  tokens?: TokenOverrides;
  /**
   * The BCP 47 language tag in which numbers are written and read.
   * @default the browser's language; "en-US" on a server
   */
  locale?: string;
  /**
   * Built-in labels to replace.
   * @default English
   */
  messages?: Partial<Messages>;
}

/** A theme as the components read it. The public `Theme` also types each component's defaults. */
export interface BaseTheme extends ThemeSettings {
  defaults?: object;
}

/** Merges themes in order, so that a later one overrides the ones before it. */
export function mergeThemes(...layers: (BaseTheme | undefined)[]): BaseTheme {
  return layers.reduce<BaseTheme>(
    (base, overrides) => ({
      mode: overrides?.mode ?? base.mode,
      locale: overrides?.locale ?? base.locale,
      tokens: mergeDefined(base.tokens, overrides?.tokens),
      messages: mergeDefined(base.messages, overrides?.messages),
      defaults: mergeDefined(base.defaults, overrides?.defaults, (outer, inner) =>
        applyDefaults(outer as object | undefined, inner as object),
      ),
    }),
    {},
  );
}

/** Every token's value in one colour scheme. */
export function resolveTokens(theme: ThemeSettings, scheme: ColorScheme): Required<ThemeTokens> {
  const overrides = Object.entries(theme.tokens ?? {}).map(([token, value]) => [
    token,
    typeof value === "object" ? value[scheme] : value,
  ]);
  return mergeDefined(defaultTokens[scheme], Object.fromEntries(overrides));
}
