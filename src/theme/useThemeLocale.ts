"use client";

import { useContext } from "react";
import { ThemeContext } from "./context.js";

/** A component's props, with the subtree's locale where they name none. */
export function useThemeLocale<Props extends { locale?: string }>(props: Props): Props {
  const { locale } = useContext(ThemeContext);
  return locale && !props.locale ? { ...props, locale } : props;
}
