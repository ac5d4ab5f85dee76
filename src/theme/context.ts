"use client";

import { createContext } from "react";
import type { BaseTheme } from "./theme.js";

interface ThemeContextValue extends BaseTheme {
  /** Writes a number in the locale. The provider brings it, so that widgets need not bundle it. */
  formatNumber?: (value: number) => string;
  /** Repeats the theme on a `.knurl-theme` element that lies outside the provider's own. */
  scopeProps?: { "data-mode": BaseTheme["mode"]; style: Record<string, string> };
}

export const ThemeContext = /* @__PURE__ */ createContext<ThemeContextValue>({});
