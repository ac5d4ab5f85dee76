import { fold } from "../../core/numbers/fold.js";
import { movePoint } from "../../core/numbers/decimals.js";
import { roundFloat } from "../../shared/numbers.js";
import { editableSpan, parseText, type SpinModel } from "./spinText.js";

interface Digit {
  start: number;
  end: number;
  /** Its place value, in units of the value. */
  place: number;
}

/** The difference of two large values is inexact, but a place value is nearly always a power of ten. */
function toPlace(difference: number, base: number): number {
  const power = movePoint(1, Math.round(Math.log10(difference)));
  return base === 10 && Math.abs(difference / power - 1) < 0.05 ? power : roundFloat(difference);
}

/**
 * The digits of a field's text. Each is valued by changing it and reading the text again, which holds
 * for any locale, unit, base or custom format.
 */
function digitsIn(model: SpinModel, text: string): Digit[] {
  const value = parseText(model, text);
  if (typeof value !== "number") return [];
  const [first, last] = editableSpan(model, text);
  const exponent = model.base === 10 ? text.slice(first).search(/e[+-]?\d/i) : -1;
  const number = text.slice(first, exponent < 0 ? last : first + exponent);
  return [...number.matchAll(/./gu)].flatMap(({ 0: letter, index }) => {
    const digit = parseInt(fold(letter), model.base);
    if (isNaN(digit)) return [];
    const [start, end] = [first + index, first + index + letter.length];
    const other = (digit > 1 || digit + 1 === model.base ? digit - 1 : digit + 1).toString(
      model.base,
    );
    const changed = parseText(model, text.slice(0, start) + other + text.slice(end));
    if (typeof changed !== "number" || changed === value) return [];
    return [{ start, end, place: toPlace(Math.abs(changed - value), model.base) }];
  });
}

/** The place value of the digit before a caret, or of the first if none is before it. */
export function placeAt(model: SpinModel, text: string, caret: number): number | undefined {
  const digits = digitsIn(model, text);
  return (digits.findLast(({ end }) => end <= caret) ?? digits[0])?.place;
}

/** Where the caret goes to stand after that digit. If the text lacks it, at the nearer end of the number. */
export function caretFor(model: SpinModel, text: string, place: number): number | undefined {
  const digits = digitsIn(model, text);
  return digits.findLast((digit) => digit.place >= place * 0.95)?.end ?? digits[0]?.start;
}

/** Remembers which digit is being stepped until the caret moves, even while the text lacks that digit. */
export function createDigitCursor(model: () => SpinModel) {
  let kept: { place: number; caret: number | null } | undefined;
  return {
    place(input: HTMLInputElement): number | undefined {
      const caret = input.selectionEnd;
      if (kept?.caret !== caret) {
        const place = placeAt(model(), input.value, caret ?? 0);
        kept = place === undefined ? undefined : { place, caret };
      }
      return kept?.place;
    },

    /** Restores the caret, which the browser moves to the end when the text changes. */
    follow(input: HTMLInputElement) {
      const caret = kept && caretFor(model(), input.value, kept.place);
      if (!kept || caret === undefined) return;
      input.setSelectionRange(caret, caret);
      kept.caret = caret;
    },

    forget() {
      kept = undefined;
    },
  };
}
