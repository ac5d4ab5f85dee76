import type { TokenOverrides } from "../../theme/theme.js";
import { tokenVariable, type ColorScheme } from "../../theme/tokens.js";

/**
 * A colour for each scheme. The first two variables are valid only in a browser without
 * `light-dark()`, and then only one at a time: see scheme-fallback.css.
 */
function schemeVariables(variable: string, { light, dark }: Record<ColorScheme, string>) {
  const ifLight = variable.replace("--knurl", "--_knurl-light");
  const ifDark = variable.replace("--knurl", "--_knurl-dark");
  return [
    [ifLight, `var(--_knurl-if-light) ${light}`],
    [ifDark, `var(--_knurl-if-dark) ${dark}`],
    [variable, `var(${ifLight}, var(${ifDark}, light-dark(${light}, ${dark})))`],
  ];
}

/** The inline style that sets the CSS variable of each overridden token. */
export function tokenStyle(tokens: TokenOverrides = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(tokens).flatMap(([token, value]) =>
      typeof value === "string"
        ? [[tokenVariable(token), value]]
        : schemeVariables(tokenVariable(token), value),
    ),
  );
}
