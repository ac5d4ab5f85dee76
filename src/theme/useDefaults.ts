"use client";

import { useContext } from "react";
import { applyDefaults } from "../shared/applyDefaults.js";
import { checkProps, type PropType } from "../shared/propTypes.js";
import { ThemeContext } from "./context.js";

/** A component's props, checked against `types` and merged with the defaults under its name. */
export function useDefaults<Props extends object>(
  name: string,
  props: Props,
  types: Record<string, PropType> = {},
): Props {
  const defaults = useContext(ThemeContext).defaults as Record<string, Partial<Props>> | undefined;
  const ownDefaults = defaults?.[name];
  return applyDefaults(ownDefaults && checkProps(ownDefaults, types), checkProps(props, types));
}
