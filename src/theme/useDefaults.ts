"use client";

import { useContext } from "react";
import { applyDefaults } from "../shared/applyDefaults.js";
import { ThemeContext } from "./context.js";

/** A component's props, merged with the defaults that its subtree has under its name. */
export function useDefaults<Props extends object>(name: string, props: Props): Props {
  const defaults = useContext(ThemeContext).defaults as Record<string, Partial<Props>> | undefined;
  return applyDefaults(defaults?.[name], props);
}
