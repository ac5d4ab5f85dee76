/** How a hook writes numbers and labels. Hooks do not read the theme, so pass them `useTheme()`. */
export interface Localization<Messages = unknown> {
  formatNumber?: (value: number) => string;
  messages?: Partial<Messages>;
}
