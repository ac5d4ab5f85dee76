"use client";

import { useContext } from "react";
import { ThemeContext } from "./context.js";
import type { Messages } from "./messages.js";

/** One widget's labels, with the subtree's replacements. */
export function useMessages<Own extends Partial<Messages>>(defaults: Own): Own {
  return { ...defaults, ...useContext(ThemeContext).messages };
}
