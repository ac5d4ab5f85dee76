export type SvgErrorCode =
  /** The source is of no kind that can be read, or an option is not valid. */
  | "invalid-argument"
  /** The request failed, or the stream broke off. */
  | "network"
  /** The server answered with an error status. */
  | "http"
  /** The file is empty, or holds something else, such as a PNG or an HTML page. */
  | "not-svg"
  /** The compression or the text encoding is damaged or unknown. */
  | "encoding"
  /** The XML is not well formed. */
  | "xml"
  | "too-large"
  | "too-deep"
  | "too-many-elements"
  /** No drawable element has the id. */
  | "unknown-element"
  /** There is no browser to draw with, or it refused. */
  | "render"
  | "disposed";

/** Every failure to load, measure or draw an SVG file. */
export class SvgError extends Error {
  override readonly name = "SvgError";
  readonly code: SvgErrorCode;

  constructor(code: SvgErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Passes an `SvgError` through, and wraps anything else as the cause of one. */
export function toSvgError(cause: unknown, code: SvgErrorCode, summary: string): SvgError {
  if (cause instanceof SvgError) return cause;
  const detail = cause instanceof Error ? cause.message : cause;
  return new SvgError(code, `${summary}: ${detail}`, { cause });
}
