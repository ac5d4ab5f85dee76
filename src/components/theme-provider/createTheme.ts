import { checkProps } from "../../shared/propTypes.js";
import { mergeThemes } from "../../theme/theme.js";
import { THEME_TYPES } from "./themeTypes.js";
import type { Theme } from "./types.js";

/** Makes a theme for `ThemeProvider`. Given several, a later one overrides the ones before it. */
export const createTheme = (...layers: (Theme | undefined)[]): Theme =>
  mergeThemes(...layers.map((layer) => layer && checkProps(layer, THEME_TYPES)));
