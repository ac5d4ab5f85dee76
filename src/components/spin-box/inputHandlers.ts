import type { DOMAttributes, KeyboardEvent } from "react";
import { isComposing, refuseMultilinePaste } from "../../core/editor/draft.js";
import { confineCaret } from "./caret.js";
import { withShift } from "./pointer.js";
import type { SpinStore } from "./spinStore.js";

const STEPS: Record<string, [steps: number, pages: number]> = {
  ArrowUp: [1, 0],
  ArrowDown: [-1, 0],
  PageUp: [0, 1],
  PageDown: [0, -1],
};

/** The event handlers of a spin box's input. */
export function inputHandlers(store: SpinStore) {
  const { value, input, typing, digitCursor, errorFreeze, getProps } = store;

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const { key, currentTarget: field, nativeEvent } = event;
    const isVetoed = event.defaultPrevented && !store.isClaimedEscape(nativeEvent);
    if (isComposing(nativeEvent) || isVetoed) return;
    const move = STEPS[key];
    if (move) {
      const [steps, pages] = [withShift(move[0], event), withShift(move[1], event)];
      input.onKeyDown(event, () => store.stepInField(field, steps, pages, "keyboard"));
    } else if (key === "Escape") {
      if (!typing.undo()) return;
      // This Escape must not also close a dialog around the field.
      event.preventDefault();
      event.stopPropagation();
    } else if (key === "Enter") {
      // Refused text must not submit the form.
      if (!typing.commit()) event.preventDefault();
      else value.commit();
    } else if (confineCaret(field, getProps())[key]) {
      event.preventDefault();
    }
  }

  return {
    onChange({ target, nativeEvent }) {
      digitCursor.forget();
      typing.type(target as HTMLInputElement, (nativeEvent as InputEvent).isComposing);
    },
    onPaste(event) {
      if (!value.isLocked()) refuseMultilinePaste(event, typing.refuse);
    },
    onSelect: (event) => confineCaret(event.currentTarget, getProps()),
    onKeyDown,
    onKeyUp: input.onKeyUp,
    onFocus(event) {
      const field = event.currentTarget;
      errorFreeze.onFocus(event);
      store.selection.setFocused(field);
      input.onFocus(field, (notches) => store.stepInField(field, notches, 0, "wheel"));
    },
    onBlur({ currentTarget: field }) {
      errorFreeze.onBlur();
      store.selection.setFocused(undefined);
      digitCursor.forget();
      if (!typing.commit()) store.draft.blockSubmit(field);
      input.onBlur();
    },
  } satisfies DOMAttributes<HTMLInputElement>;
}
