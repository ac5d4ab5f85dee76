"use client";

import { createContext } from "react";
import type { Theme } from "./theme.js";

export const ThemeContext = /* @__PURE__ */ createContext<Theme>({});
