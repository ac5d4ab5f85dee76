export interface OnOffMessages {
  /** Spoken for a lamp that is lit, and used for a switch's `reading`. */
  on?: string;
  off?: string;
  /** Spoken after the state of a lamp that blinks. */
  blinking?: string;
  /** Shown and spoken for a switch whose device is in the other state, given the word for that state. */
  actualState?: (state: string) => string;
}

export const onOffMessages: Required<OnOffMessages> = {
  on: "on",
  off: "off",
  blinking: "blinking",
  actualState: (state) => `actually ${state}`,
};
