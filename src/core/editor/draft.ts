import { isEqual } from "../../shared/isEqual.js";
import type { Store } from "../../shared/store.js";
import {
  validationMessages,
  type InvalidTextReason,
  type ValidationMessages,
} from "../messages/validation.js";
import type { TypedOver } from "../numbers/typedQuantity.js";
import { blockSubmitByNextClick } from "../value/form.js";

/** Safari ends a composition before the Enter that confirms it, which then has the code 229. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

/** The attributes of every input in which a value is typed. */
export const TEXT_INPUT_PROPS = {
  type: "text",
  autoComplete: "off",
  autoCapitalize: "off",
  spellCheck: false,
};

/** Refuses a paste of several lines. An input would join them, and read two cells as one number. */
export function refuseMultilinePaste(
  event: { clipboardData: DataTransfer; preventDefault(): void },
  refuse: (text: string, reason: InvalidTextReason) => void,
): void {
  const pasted = event.clipboardData.getData("text");
  if (!/[\r\n]/.test(pasted.trim())) return;
  event.preventDefault();
  refuse(pasted, "unreadable");
}

export interface DraftState {
  /** What the user has typed and not yet committed. */
  text?: string;
  /** What `text` was typed over, which decides the prefix of a bare number. */
  over?: Pick<TypedOver, "shownText" | "wasReplaced">;
  /** Why the last text was refused. */
  error?: InvalidTextReason;
  /** How the last text was changed in order to be accepted, and the text of the value that was set. */
  correction?: { kind: "limitedTo" | "roundedTo"; text: string };
}

/** What to tell the user about the last text, if anything. */
export function draftMessage(
  { error, correction }: DraftState,
  given: Partial<ValidationMessages> | undefined,
): string | undefined {
  const messages = (error || correction) && { ...validationMessages, ...given };
  if (error) return messages?.invalidText(error);
  return correction && messages?.[correction.kind](correction.text);
}

export type Draft = ReturnType<typeof createDraft>;

/** Holds typed text and its validation error, for a spin box or the field of a dial or slider. */
export function createDraft(store: Store<unknown>) {
  let state: DraftState = {};
  let stopBlocking: (() => void) | undefined;

  /** Replaces the whole state, so typing clears the error. With no argument, it clears everything. */
  function set(next: DraftState = {}) {
    if (isEqual(state, next)) return;
    state = next;
    store.notify();
  }

  store.onDisconnect(() => stopBlocking?.());

  return {
    get: () => state,
    set,

    /** Takes an input's new text. `shownText` is its text before the typing, whose number ends at `numberEnd`. */
    edit({ value: text, selectionEnd }: HTMLInputElement, shownText: string, numberEnd: number) {
      const unit = shownText.slice(numberEnd);
      // An edit leaves the caret after what it inserted, so a caret past the number has written the unit.
      const isKept = text.endsWith(unit) && (selectionEnd ?? 0) <= text.length - unit.length;
      set({ text, over: { shownText, wasReplaced: !!state.over?.wasReplaced || !isKept } });
    },

    /** Call it when a blur refuses the text, so that a click on Save does not submit the old value. */
    blockSubmit({ form }: HTMLInputElement) {
      stopBlocking?.();
      stopBlocking = form ? blockSubmitByNextClick(form) : undefined;
    },
  };
}
