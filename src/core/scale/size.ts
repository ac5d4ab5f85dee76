/** The size of a picture and of its text, in px, which decide how many labels fit. */
export interface ElementSize {
  width: number;
  height: number;
  fontSize: number;
}

/** The default of the `fontSize` token, in px. */
export const FONT_SIZE = 12;
