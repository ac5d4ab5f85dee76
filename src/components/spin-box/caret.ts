import { clamp } from "../../shared/numbers.js";
import { editableSpan, numberSpanIn, type SpinModel } from "./spinText.js";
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

/**
 * Keeps the number selected when the parent changes the value. The browser would move the caret to the
 * end, and the digits that the user is about to type would be added to the parent's.
 */
export function createSelectionKeeper(getModel: () => SpinModel, isUserChange: () => boolean) {
  let input: HTMLInputElement | undefined;
  let wasSelected = false;
  return {
    setFocused(focused: HTMLInputElement | undefined) {
      input = focused;
    },
    /** Call it in the render. The event for a new selection may come after React has replaced the text. */
    record() {
      const [start, end] = input ? numberSpanIn(getModel(), input.value) : [0, 0];
      wasSelected =
        start < end && (input?.selectionStart ?? 0) <= start && (input?.selectionEnd ?? 0) >= end;
    },
    restore() {
      if (wasSelected && !isUserChange()) {
        input?.setSelectionRange(...numberSpanIn(getModel(), input.value));
      }
    },
  };
}
