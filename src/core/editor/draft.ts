import { isEqual } from "../../shared/isEqual.js";
import type { Store } from "../../shared/store.js";
import type { InvalidTextReason } from "../messages/validation.js";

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
  /** Why the last text was refused. */
  error?: InvalidTextReason;
}

export type Draft = ReturnType<typeof createDraft>;

/** Holds typed text and its validation error, for a spin box or the field of a dial or slider. */
export function createDraft({ notify }: Store<unknown>) {
  let state: DraftState = {};
  return {
    get: () => state,
    /** Replaces the whole state, so typing clears the error. With no argument, it clears both. */
    set(next: DraftState = {}) {
      if (isEqual(state, next)) return;
      state = next;
      notify();
    },
  };
}
