"use client";

import { useContext } from "react";
import { applyDefaults } from "../shared/applyDefaults.js";
import { ThemeContext } from "./context.js";
import type { ComponentDefaults } from "../components/theme-provider/types.js";

/** A component's props, laid over the defaults that its subtree has for it. */
export function useDefaults<Props extends object>(
  name: keyof ComponentDefaults,
  props: Props,
): Props {
  return applyDefaults(
    useContext(ThemeContext).defaults?.[name] as Partial<Props> | undefined,
    props,
  );
}
