// Values for SVG attributes. They are separate constants so that a bundle holds only those it uses.
export const accent = "var(--knurl-accent, #2563eb)";
export const surface = "var(--knurl-surface, #ffffff)";
export const track = "var(--knurl-track, #dfe3e9)";
export const border = "var(--knurl-border, #828b99)";
export const tick = "var(--knurl-tick, #828b99)";
export const text = "var(--knurl-text, #171a1f)";
export const mutedText = "var(--knurl-muted-text, #565e6c)";
export const danger = "var(--knurl-danger, #d02424)";
export const fontFamily = "var(--knurl-font-family, system-ui, sans-serif)";
