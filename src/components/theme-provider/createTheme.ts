import { mergeThemes } from "../../theme/theme.js";
import type { Theme } from "./types.js";

/** Makes a theme for `ThemeProvider`. Given several, a later one overrides the ones before it. */
export const createTheme = (...layers: (Theme | undefined)[]): Theme => mergeThemes(...layers);
