"use client";

import { createContext } from "react";
import type { Theme } from "./theme.js";

interface ThemeContextValue extends Theme {
  /** Writes a number in the locale. The provider brings it, so that widgets need not bundle it. */
  formatNumber?: (value: number) => string;
}

export const ThemeContext = /* @__PURE__ */ createContext<ThemeContextValue>({});
