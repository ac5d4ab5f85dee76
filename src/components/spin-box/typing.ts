import type { InvalidTextReason } from "../../core/messages/validation.js";
import type { ParseResult } from "../../core/numbers/parseNumber.js";
import type { Controller } from "../../core/value/controlInput.js";
import type { Values } from "../../core/value/types.js";
import { sameValues } from "../../core/value/values.js";
import type { Snapshot } from "../../core/value/valueStore.js";
import { constrain } from "./spinRange.js";
import { cleanText, formatValue, parseText, type SpinModel } from "./spinText.js";
import type { SpinBoxOptions } from "./types.js";

export type SpinSnapshot = Snapshot<number | null> & SpinModel & SpinBoxOptions<boolean>;

/** What the field shows besides its value. */
export interface Edit {
  /** The text while it is being typed. */
  draft?: string;
  /** Why the last text was refused, and the range in which it was. */
  validationError?: { reason: InvalidTextReason; min: number; max: number };
  /** The parent has replaced what was being typed. */
  isInterrupted?: boolean;
}

export type Typing = ReturnType<typeof createTyping>;

/** The life of typed text: it is reported, and then committed, refused or taken back. */
export function createTyping(
  controller: Controller,
  now: () => SpinSnapshot,
  showEdit: (edit: Edit) => void,
) {
  let edit: Edit = {};
  /** The value from before the typing began. */
  let previous: Values = [];

  function setEdit(next: Edit = {}) {
    edit = next;
    showEdit(next);
  }

  const valuesOf = (value: number | null): Values => (value === null ? [] : [value]);

  function read(text: string) {
    const [value] = previous;
    // Whatever a custom or rare format writes, the field's own text stands for its own value.
    return value !== undefined && text === formatValue(now(), value)
      ? value
      : parseText(now(), text);
  }

  const isAcceptable = (parsed: ParseResult | null): parsed is number | null =>
    parsed === null || (typeof parsed === "number" && parsed === constrain(now(), parsed));

  const isTracking = () => now().keyboardTracking ?? now().unit === undefined;

  function type(text: string, isComposing?: boolean) {
    const { validate, specialValueText = "" } = now();
    const clean = cleanText(now(), text);
    const isSpecial = specialValueText.toLowerCase().startsWith(clean.toLowerCase());
    if (controller.isLocked() || (!isComposing && !isSpecial && validate?.(clean) === "invalid")) {
      return;
    }
    if (edit.draft === undefined) {
      controller.commit();
      previous = controller.latest();
    }
    setEdit({ draft: text });
    const parsed = read(text);
    if (isTracking() && isAcceptable(parsed)) controller.change(valuesOf(parsed), "text");
  }

  /** Goes back to the value from before the typing. Says whether there was any. */
  function restore(): boolean {
    const wasTyping = edit.draft !== undefined;
    setEdit();
    // Text that was never reported has nothing to take back.
    if (wasTyping && controller.gesture() === "text") controller.change(previous, "cancel");
    return wasTyping;
  }

  function refuse(text: string, reason: InvalidTextReason) {
    restore();
    const { min, max, onInvalidText } = now();
    setEdit({ validationError: { reason, min, max } });
    onInvalidText?.(text, reason);
  }

  /** Ends the typing, if there is any. Says whether the text was taken. */
  function commit(): boolean {
    const text = edit.draft;
    if (text === undefined) return true;
    if (controller.isLocked()) {
      restore();
      return false;
    }
    const { fixup, correction } = now();
    let parsed = read(text);
    if (fixup && !isAcceptable(parsed)) parsed = read(fixup(cleanText(now(), text)));
    if (typeof parsed === "number" && correction === "previous" && !isAcceptable(parsed)) {
      parsed = "out-of-range";
    }
    if (typeof parsed === "string") {
      refuse(text, parsed);
      return false;
    }
    setEdit();
    controller.change(valuesOf(parsed), "text");
    controller.commit();
    return true;
  }

  controller.onOutsideChange((news, before) => {
    if (edit.validationError) setEdit();
    // A reply, such as a rounding of the first digit, must not cut the typing short.
    if (edit.draft === undefined || news !== "takeover") return;
    const parsed = read(edit.draft);
    previous = controller.latest();
    // Text that the parent has seen and replaced gives way. Text that it has not seen is kept.
    if (isTracking() && isAcceptable(parsed) && sameValues(valuesOf(parsed), before)) {
      setEdit({ isInterrupted: true });
    }
  });

  return { type, restore, refuse, commit, clear: () => setEdit() };
}
