import { ReactNode } from 'react';

interface MeterMessages {
    overCapacity: (value: string) => string;
}

interface ModalMessages {
    close: string;
    confirm: string;
    cancel: string;
    notifications: string;
    progress: string;
    waiting: (count: number) => string;
    announcement: (kind: "info" | "success" | "warning" | "error" | "custom", text: string) => string;
}

interface SliderMessages {
    thumb: (index: number, count: number) => string;
}

type InvalidTextReason = "empty" | "unreadable" | "ambiguous" | "not-integer" | "not-finite" | "too-long" | "out-of-range";

interface SpinBoxMessages {
    increase: string;
    decrease: string;
    invalidText: (reason: InvalidTextReason) => string;
}

interface SpinnerMessages {
    loading: string;
}

type Messages = MeterMessages & ModalMessages & SliderMessages & SpinBoxMessages & SpinnerMessages;

interface ColorTokens {
    accent: string;
    onAccent: string;
    surface: string;
    track: string;
    border: string;
    tick: string;
    text: string;
    mutedText: string;
    info: string;
    success: string;
    warning: string;
    danger: string;
}
interface ThemeTokens extends ColorTokens {
    fontFamily: string;
    radius: string;
}
type ColorScheme = "light" | "dark";

type ThemeMode = ColorScheme | "system";
type TokenOverrides = {
    [Token in keyof ThemeTokens]?: Token extends keyof ColorTokens ? string | Record<ColorScheme, string> : string;
};
interface Theme {
    mode?: ThemeMode;
    tokens?: TokenOverrides;
    locale?: string;
    messages?: Partial<Messages>;
}

interface SvgSize {
    width: number;
    height: number;
}
interface SvgRect extends SvgSize {
    x: number;
    y: number;
}

interface SvgFileOptions {
    size?: number | {
        width: number;
        height: number;
    };
    viewBox?: SvgRect | string;
    title?: string;
    description?: string;
    resolution?: number;
    background?: string;
}

interface GenerateSvgOptions extends SvgFileOptions {
    theme?: ColorScheme | Theme;
}
declare function generateSvg(scene: ReactNode, { theme, background, ...options }?: GenerateSvgOptions): Promise<string>;

interface ExportWarning {
    type: "image" | "font" | "reference" | "content";
    message: string;
}

interface ExportSvgOptions extends SvgFileOptions {
    onWarning?: (warning: ExportWarning) => void;
}
declare function exportSvg(element: Element | null, { onWarning, ...options }?: ExportSvgOptions): Promise<string>;

interface SvgToPngOptions {
    scale?: number;
    background?: string;
}
declare function svgToPng(svg: string, { scale, background }?: SvgToPngOptions): Promise<Blob>;

interface SaveFileOptions {
    suggestedName?: string;
}
declare function saveFile(data: string | Blob, options?: SaveFileOptions): Promise<boolean>;

export { type ExportSvgOptions, type ExportWarning, type GenerateSvgOptions, type SaveFileOptions, type SvgToPngOptions, exportSvg, generateSvg, saveFile, svgToPng };
