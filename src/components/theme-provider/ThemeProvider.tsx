"use client";

import { forwardRef, useContext, useMemo, type HTMLAttributes } from "react";
import { numberFormat } from "../../core/numbers/locale.js";
import { useLocale } from "../../core/numbers/useLocale.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { checkProps, objectType } from "../../shared/propTypes.js";
import { ThemeContext } from "../../theme/context.js";
import { createTheme } from "./createTheme.js";
import { tokenStyle } from "./tokenStyle.js";
import type { Theme } from "./types.js";

export interface ThemeProviderProps extends Theme, HTMLAttributes<HTMLDivElement> {
  /**
   * A theme from `createTheme`. The other props override it.
   * @default none
   */
  theme?: Theme;
}

/** Sets the colour scheme, tokens, locale, labels and default props of a subtree. Its element takes no space. */
export const ThemeProvider = /* @__PURE__ */ forwardRef<HTMLDivElement, ThemeProviderProps>(
  function ThemeProvider(props, ref) {
    const { theme, mode, tokens, locale, messages, defaults, ...rest } = checkProps(props, {
      theme: objectType,
    });
    const outer = useContext(ThemeContext);
    const merged = useMemo(
      () => createTheme(outer, theme, { mode, tokens, locale, messages, defaults }),
      [outer, theme, mode, tokens, locale, messages, defaults],
    );
    const activeLocale = useLocale(merged.locale);
    const context = useMemo(
      () => ({
        ...merged,
        formatNumber: numberFormat(activeLocale).format,
        // Outer tokens are repeated, so that a provider inside a portal carries the whole theme.
        scopeProps: { "data-mode": merged.mode, style: tokenStyle(merged.tokens) },
      }),
      [merged, activeLocale],
    );
    const own = { className: "knurl-theme", ...context.scopeProps };
    return (
      <ThemeContext.Provider value={context}>
        <div {...mergeProps(own, rest)} ref={ref} />
      </ThemeContext.Provider>
    );
  },
);
