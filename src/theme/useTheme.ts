"use client";

import { useContext, useMemo, useSyncExternalStore } from "react";
import { numberFormat } from "../core/numbers/locale.js";
import { useLocale } from "../core/numbers/useLocale.js";
import { ThemeContext } from "./context.js";
import { allMessages, type Messages } from "./messages.js";
import { resolveTokens, type ThemeMode } from "./theme.js";
import type { ColorScheme, ThemeTokens } from "./tokens.js";

export interface ResolvedTheme {
  /** The mode that a provider asked for, if any did. */
  mode: ThemeMode | undefined;
  /** The scheme in force. On a server, a scheme that depends on the browser is "light". */
  colorScheme: ColorScheme;
  /** Every token's value in that scheme. Changes made in plain CSS are not seen. */
  tokens: ThemeTokens;
  /** The locale in which numbers are written. */
  locale: string;
  /** Writes a number in that locale. */
  formatNumber: (value: number) => string;
  /** Every built-in label. */
  messages: Messages;
}

// jsdom has no matchMedia.
const darkPreference = () => window.matchMedia?.("(prefers-color-scheme: dark)");

function watchScheme(onChange: () => void) {
  const preference = darkPreference();
  const observer = new MutationObserver(onChange);
  preference?.addEventListener("change", onChange);
  observer.observe(document.documentElement, { attributes: true });
  return () => {
    preference?.removeEventListener("change", onChange);
    observer.disconnect();
  };
}

function readScheme(mode: ThemeMode | undefined): ColorScheme {
  const offered =
    mode ?? getComputedStyle(document.documentElement).getPropertyValue("color-scheme");
  const followsUser = mode === "system" || /light.*dark|dark.*light/.test(offered);
  return (followsUser ? darkPreference()?.matches : offered.includes("dark")) ? "dark" : "light";
}

/** The theme in force here, with every gap filled: for canvas drawing and widgets of your own. */
export function useTheme(): ResolvedTheme {
  const theme = useContext(ThemeContext);
  const locale = useLocale(theme.locale);
  const colorScheme = useSyncExternalStore<ColorScheme>(
    watchScheme,
    () => readScheme(theme.mode),
    () => (theme.mode === "dark" ? "dark" : "light"),
  );
  return useMemo(
    () => ({
      mode: theme.mode,
      colorScheme,
      tokens: resolveTokens(theme, colorScheme),
      locale,
      formatNumber: numberFormat(locale).format,
      messages: allMessages(theme.messages),
    }),
    [theme, colorScheme, locale],
  );
}
