import type { InvalidTextReason } from "./types.js";

export interface SpinBoxMessages {
  /** Names the button that steps up. */
  increase: string;
  /** Names the button that steps down. */
  decrease: string;
  /** Says why typed text was refused. */
  invalidText: (reason: InvalidTextReason) => string;
}

const REFUSALS: Record<InvalidTextReason, string> = {
  empty: "Enter a value",
  unreadable: "Not a valid value",
  ambiguous: "Ambiguous number",
  "not-integer": "Whole numbers only",
  "not-finite": "Not a finite number",
  "too-long": "Too long",
  "out-of-range": "Out of range",
};

export const spinBoxMessages: SpinBoxMessages = {
  increase: "Increase",
  decrease: "Decrease",
  invalidText: (reason) => REFUSALS[reason],
};
