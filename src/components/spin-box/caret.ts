import { clamp } from "../../shared/numbers.js";
import { editableSpan } from "./spinText.js";
import type { SpinTextOptions } from "./types.js";

/**
 * Moves the caret, or the ends of the selection, out of the prefix and suffix. Gives the keys that
 * would now delete from them.
 */
export function confineCaret(
  input: HTMLInputElement,
  options: SpinTextOptions,
): Record<string, boolean> {
  const [first, last] = editableSpan(options, input.value);
  const start = clamp(input.selectionStart ?? 0, first, last);
  const end = clamp(input.selectionEnd ?? 0, first, last);
  if (start !== input.selectionStart || end !== input.selectionEnd) {
    input.setSelectionRange(start, end, input.selectionDirection ?? undefined);
  }
  return { Backspace: end === first, Delete: start === last };
}
