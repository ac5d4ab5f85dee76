/** The colours. Each is also a CSS variable: `mutedText` is `--knurl-muted-text`. */
export interface ColorTokens {
  /** Value arcs and bars, the focus ring and primary buttons. */
  accent: string;
  /** Text on the accent colour. */
  onAccent: string;
  /** Knobs, thumbs, fields and cards. */
  surface: string;
  /** The unfilled part of a track, and quiet dividers. */
  track: string;
  /** The outline of a control. */
  border: string;
  /** Ticks and notches. */
  tick: string;
  /** Values and titles. */
  text: string;
  /** Labels and descriptions. */
  mutedText: string;
  /** Information notices. */
  info: string;
  /** Success notices. */
  success: string;
  /** Warning notices. */
  warning: string;
  /** Errors, refused text and a meter's overflow. */
  danger: string;
}

export interface ThemeTokens extends ColorTokens {
  /** A CSS font family list. */
  fontFamily: string;
  /** The corner radius of fields, buttons and cards, as a CSS length. */
  radius: string;
  /** The size of labels and readouts, as a CSS length. Scales and fields are set in proportion. */
  fontSize?: string;
  /** The height of a spin box's field, as a CSS length. */
  controlHeight?: string;
  /** The diameter of a slider's thumb, as a CSS length. */
  thumbSize?: string;
  /** The thickness of a slider's track, as a CSS length. */
  trackSize?: string;
  /** The thickness of a meter's bar, as a CSS length. */
  barSize?: string;
}

export type ColorScheme = "light" | "dark";

const measures = {
  fontFamily: "system-ui, sans-serif",
  radius: "6px",
  fontSize: "max(12px, 0.75rem)",
  controlHeight: "max(32px, 2rem)",
  thumbSize: "16px",
  trackSize: "4px",
  barSize: "8px",
};

/** The stylesheets and paints.ts repeat these values, and a test keeps them in step. */
export const defaultTokens: Record<ColorScheme, Required<ThemeTokens>> = {
  light: {
    accent: "#2563eb",
    onAccent: "#ffffff",
    surface: "#ffffff",
    track: "#dfe3e9",
    border: "#828b99",
    tick: "#828b99",
    text: "#171a1f",
    mutedText: "#565e6c",
    info: "#2563eb",
    success: "#15803d",
    warning: "#b45309",
    danger: "#d02424",
    ...measures,
  },
  dark: {
    accent: "#6ea8fe",
    onAccent: "#0b1220",
    surface: "#1d2027",
    track: "#353a45",
    border: "#737c8c",
    tick: "#737c8c",
    text: "#e9ebef",
    mutedText: "#a3abb9",
    info: "#6ea8fe",
    success: "#4ade80",
    warning: "#fbbf24",
    danger: "#f87171",
    ...measures,
  },
};

/** The CSS variable that carries a token. */
export const tokenVariable = (token: string): string =>
  `--knurl-${token.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
