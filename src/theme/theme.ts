import { mergeDefined, applyDefaults } from "../shared/applyDefaults.js";
import type { ComponentDefaults } from "../components/theme-provider/types.js";
import type { Messages } from "./messages.js";
import { defaultTokens, type ColorScheme, type ColorTokens, type ThemeTokens } from "./tokens.js";

export type ThemeMode = ColorScheme | "system";

/** Tokens to replace. A colour is one CSS colour, or one for each scheme. */
export type TokenOverrides = {
  [Token in keyof ThemeTokens]?: Token extends keyof ColorTokens
    ? string | Record<ColorScheme, string>
    : string;
};

/** What a subtree changes. Whatever is left out comes from the provider above, or the page. */
export interface Theme {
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
  /**
   * Props for every instance of a component. An instance's own win; class names, styles and `parts`
   * add up.
   * @default none
   */
  defaults?: ComponentDefaults;
}

/** Makes a theme for `ThemeProvider`. Given several, it lays each over the ones before it. */
export function createTheme(...layers: (Theme | undefined)[]): Theme {
  return layers.reduce<Theme>(
    (below, above) => ({
      mode: above?.mode ?? below.mode,
      locale: above?.locale ?? below.locale,
      tokens: mergeDefined(below.tokens, above?.tokens),
      messages: mergeDefined(below.messages, above?.messages),
      defaults: mergeDefined(below.defaults, above?.defaults, (outer, inner) =>
        applyDefaults(outer as object | undefined, inner as object),
      ),
    }),
    {},
  );
}

/** Every token's value in one colour scheme. */
export function resolveTokens(theme: Theme, scheme: ColorScheme): Required<ThemeTokens> {
  const overrides = Object.entries(theme.tokens ?? {}).map(([token, value]) => [
    token,
    typeof value === "object" ? value[scheme] : value,
  ]);
  return mergeDefined(defaultTokens[scheme], Object.fromEntries(overrides));
}
