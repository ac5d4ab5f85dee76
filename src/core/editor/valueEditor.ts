import { useId, useState, type HTMLAttributes, type InputHTMLAttributes } from "react";
import { claimEscape } from "../../shared/escape.js";
import { IGNORE_DIALOG_ESCAPE, IGNORE_DRAWER_DRAG } from "../../shared/otherLibraries.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import type { InvalidTextReason, ValidationMessages } from "../messages/validation.js";
import { floatOver } from "./floatOver.js";
import { hasSeveralLines, isComposing } from "./draft.js";

export interface EditorField {
  /** For the element around the others, which floats over the control. */
  rootProps: { ref: (element: HTMLElement | null) => void };
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** For an element that says why the text was refused, while it is. */
  errorProps: HTMLAttributes<HTMLElement> | undefined;
}

/** What a field is opened for. */
export interface Opening {
  thumb: number;
  firstText: string;
  /** What the field floats over, and what gets the focus back. */
  anchor: Element;
  control: HTMLElement | undefined;
}

interface Session extends Opening {
  text: string;
  validationError?: InvalidTextReason;
  hasBeenPressed?: boolean;
  /** It is closed, and only remembers where the focus goes. */
  isOver?: boolean;
}

interface FieldOptions extends ValidationMessages {
  /** Whether a thumb can be typed into just now. */
  canEdit(thumb: number): boolean;
  inputPropsFor(thumb: number): InputHTMLAttributes<HTMLInputElement>;
  /** Sets a thumb from text, or says why not. */
  take(text: string, thumb: number): InvalidTextReason | undefined;
  /** Resets a thumb, and says whether it has a value to go back to. */
  reset(thumb: number): boolean;
}

const over = (session: Session | undefined) => session && { ...session, isOver: true };

/** The life of the field that `useValueEditor` opens: its text, its place and its focus. */
export function useEditorField({ canEdit, inputPropsFor, take, reset, invalidText }: FieldOptions) {
  const errorId = useId();
  const [session, setSession] = useState<Session>();
  const [element, setElement] = useState<HTMLElement | null>(null);
  if (session && !canEdit(session.thumb)) setSession(undefined);
  const { anchor, control, isOver } = session ?? {};

  useClientLayoutEffect(() => {
    if (isOver) control?.focus({ preventScroll: true });
  }, [isOver, control]);

  useClientLayoutEffect(() => {
    if (isOver || !anchor || !element) return;
    const stopFloating = floatOver(element, anchor);
    const input = element.querySelector("input");
    input?.focus({ preventScroll: true });
    input?.select();
    const stopClaiming = claimEscape(element, (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      setSession(over);
    });
    return () => {
      stopFloating();
      stopClaiming();
    };
  }, [anchor, isOver, element]);

  const open = (opening: Opening) => setSession({ ...opening, text: opening.firstText });
  if (!session || isOver) return { open, field: undefined };

  const { thumb, text, validationError } = session;
  // Untouched text may be rounded, so it sets nothing.
  const submit = () => (text === session.firstText ? undefined : take(text, thumb));
  const field: EditorField = {
    rootProps: { ...IGNORE_DRAWER_DRAG, ref: setElement },
    inputProps: {
      ...IGNORE_DIALOG_ESCAPE,
      ...inputPropsFor(thumb),
      type: "text",
      enterKeyHint: "done",
      autoComplete: "off",
      autoCapitalize: "off",
      spellCheck: false,
      size: Math.max(6, Math.min(18, text.length + 1)),
      value: text,
      "aria-invalid": validationError && true,
      "aria-describedby": validationError && errorId,
      onChange: (event) =>
        setSession({ ...session, text: event.target.value, validationError: undefined }),
      onPaste(event) {
        if (!hasSeveralLines(event.clipboardData.getData("text"))) return;
        event.preventDefault();
        setSession({ ...session, validationError: "unreadable" });
      },
      onKeyDown(event) {
        if (event.key !== "Enter" || isComposing(event.nativeEvent)) return;
        // It must not also submit a form.
        event.preventDefault();
        if (event.repeat) return;
        const reason = submit();
        setSession(reason ? { ...session, validationError: reason } : over);
      },
      onBlur() {
        submit();
        setSession(undefined);
      },
      onMouseDown(event) {
        // The field has opened under a double click on the readout, and caught its second half.
        const isReset = event.detail === 2 && !session.hasBeenPressed && reset(thumb);
        if (isReset) event.preventDefault();
        setSession(isReset ? over : { ...session, hasBeenPressed: true });
      },
    },
    errorProps: validationError && {
      id: errorId,
      role: "alert",
      children: invalidText(validationError),
    },
  };
  return { open, field };
}
