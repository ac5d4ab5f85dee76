import { useRef, type DOMAttributes, type KeyboardEvent } from "react";
import type { Controller } from "../../core/value/controlInput.js";
import { hasSeveralLines, isComposing } from "../../core/editor/draft.js";
import { claimEscape } from "../../shared/escape.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { confineCaret } from "./caret.js";
import { withShift, type SpinActions } from "./spinStore.js";
import type { SpinModel } from "./spinText.js";
import type { Edit } from "./typing.js";

const STEPS: Record<string, [steps: number, pages: number]> = {
  ArrowUp: [1, 0],
  ArrowDown: [-1, 0],
  PageUp: [0, 1],
  PageDown: [0, -1],
};

/** The events and the caret of a spin box's input. */
export function useSpinInput(
  controller: Controller,
  actions: SpinActions,
  model: SpinModel,
  edit: Edit,
  text: string,
) {
  const { typing, digitCursor, input } = actions;
  const isTyping = edit.draft !== undefined;
  const claimedRef = useRef<Event>(undefined);

  // Some dialogs hear an Escape before the field does, and close unless it is already prevented.
  useClientLayoutEffect(() => {
    const field = input();
    if (!isTyping || !field) return;
    return claimEscape(field, (event) => {
      if (!event.composedPath().includes(field)) return;
      event.preventDefault();
      claimedRef.current = event;
    });
  }, [isTyping, input]);

  useClientLayoutEffect(() => {
    const field = model.stepType === "digit" ? input() : undefined;
    if (field) digitCursor.follow(field);
  }, [text, model.stepType, input, digitCursor]);

  // The user may type on, and must not add to the end of the parent's number.
  useClientLayoutEffect(() => {
    const field = edit.isInterrupted ? input() : undefined;
    if (field?.matches(":focus")) field.select();
  }, [edit, input]);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const { key, currentTarget: field, nativeEvent } = event;
    if (
      isComposing(nativeEvent) ||
      (event.defaultPrevented && claimedRef.current !== nativeEvent)
    ) {
      return;
    }
    const move = STEPS[key];
    if (move) {
      controller.onKeyDown(event, () =>
        actions.stepInField(
          field,
          withShift(move[0], event),
          withShift(move[1], event),
          "keyboard",
        ),
      );
    } else if (key === "Escape") {
      if (!typing.restore()) return;
      // This Escape is spent: it must not also close a dialog around the field.
      event.preventDefault();
      event.stopPropagation();
    } else if (key === "Enter") {
      // Refused text must not submit the form.
      if (!typing.commit()) event.preventDefault();
      else controller.commit();
    } else if (confineCaret(field, model)[key]) {
      event.preventDefault();
    }
  }

  return {
    onChange({ target, nativeEvent }) {
      digitCursor.forget();
      typing.type((target as HTMLInputElement).value, (nativeEvent as InputEvent).isComposing);
    },
    onPaste(event) {
      const pasted = event.clipboardData.getData("text");
      if (!hasSeveralLines(pasted) || controller.isLocked()) return;
      event.preventDefault();
      typing.refuse(pasted, "unreadable");
    },
    onSelect: (event) => confineCaret(event.currentTarget, model),
    onKeyDown,
    onKeyUp: controller.onKeyUp,
    onFocus({ currentTarget: field }) {
      controller.onFocus(field, (notches) => actions.stepInField(field, notches, 0, "wheel"));
    },
    onBlur() {
      digitCursor.forget();
      typing.commit();
      controller.onBlur();
    },
  } satisfies DOMAttributes<HTMLInputElement>;
}
