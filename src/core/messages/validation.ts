/** Why typed text was refused. */
export type InvalidTextReason =
  "empty" | "unreadable" | "ambiguous" | "not-integer" | "not-finite" | "too-long" | "out-of-range";

export interface ValidationMessages {
  /** Says why typed text was refused. */
  invalidText: (reason: InvalidTextReason) => string;
  /** Says that a typed number was outside the range, given the formatted value that was set instead. */
  limitedTo?: (value: string) => string;
  /** Says that a typed number was between two steps, given the formatted value that was set instead. */
  roundedTo?: (value: string) => string;
}

const VALIDATION_ERRORS: Record<InvalidTextReason, string> = {
  empty: "Enter a value",
  unreadable: "Not a valid value",
  ambiguous: "Ambiguous number",
  "not-integer": "Whole numbers only",
  "not-finite": "Not a finite number",
  "too-long": "Too long",
  "out-of-range": "Out of range",
};

export const validationMessages: Required<ValidationMessages> = {
  invalidText: (reason) => VALIDATION_ERRORS[reason],
  limitedTo: (value) => `Limited to ${value}`,
  roundedTo: (value) => `Rounded to ${value}`,
};
