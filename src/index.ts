export { ThemeProvider, type ThemeProviderProps } from "./theme/ThemeProvider.js";
export { useTheme, type ResolvedTheme } from "./theme/useTheme.js";
export { createTheme, type Theme, type ThemeMode } from "./theme/theme.js";
export type { ThemeTokens } from "./theme/tokens.js";
export type { Messages } from "./theme/messages.js";

export * from "./spinner/index.js";
export * from "./modals/index.js";
export * from "./svg/index.js";
