import { claimEscape } from "../../shared/escape.js";
import { clamp } from "../../shared/numbers.js";
import { IGNORE_DIALOG_ESCAPE, IGNORE_DRAWER_DRAG } from "../../shared/otherLibraries.js";
import { safeCall } from "../../shared/safeCall.js";
import type { Store } from "../../shared/store.js";
import { controlIn, isForChild } from "../input/focus.js";
import { isVirtualClick, trackVirtualPress } from "../input/virtualPress.js";
import { invalidText, type InvalidTextReason } from "../messages/validation.js";
import type { RangeControl, RangeThumb } from "../range/controlTypes.js";
import { resetValueOf } from "../value/values.js";
import { createDraft, isComposing, refuseMultilinePaste, TEXT_INPUT_PROPS } from "./draft.js";
import { parseEditorText, separatorsFor, textToEdit } from "./editorText.js";
import { floatOver } from "./floatOver.js";
import type { EditorField, EditorLocalization, ValueEditor, ValueEditorOptions } from "./types.js";

/** The element of a thumb, from that element or from a readout near it. */
function thumbNear(element: Element | null, thumb: number): HTMLElement | undefined {
  if (!element || element.matches("[role=slider]")) return controlIn(element);
  const hasThumbs = element.querySelector("[role=slider]") !== null;
  return hasThumbs ? controlIn(element, thumb) : thumbNear(element.parentElement, thumb);
}

type Control = Pick<RangeControl, "thumbs" | "min" | "disabled" | "dragging" | "setValue">;

/** One opening of the field. */
interface Session {
  thumb: number;
  initialText: string;
  errorId: string;
  /** The element that gets the focus back. */
  thumbElement: HTMLElement | undefined;
  ref: (element: HTMLElement | null) => void;
  wasPressed?: boolean;
}

/** The field opens only in a browser, so a count makes its ids unique without `useId`. */
let openCount = 0;

/** Holds the state of the pop-up field. It returns the function that gives a render its props. */
export function createValueEditor(store: Store<unknown>) {
  const draft = createDraft(store);
  let session: Session | undefined;

  function close() {
    session = undefined;
    draft.set();
    store.notify();
  }

  function closeAndRefocus() {
    const thumbElement = session?.thumbElement;
    close();
    thumbElement?.focus({ preventScroll: true });
  }

  /** Makes the field's ref, which places it, focuses it and gives it the Escape key. */
  function createFieldRef(anchor: Element): Session["ref"] {
    let stops: (() => void)[] = [];
    let isNew = true;
    return (element) => {
      stops.forEach((stop) => stop());
      stops = [];
      const input = element?.querySelector("input");
      if (!element || !input) return;
      // If Suspense has hidden the field and now shows it, the user has moved on.
      if (!isNew && (input.getRootNode() as Document).activeElement !== input) return close();
      stops = [
        floatOver(element, anchor),
        claimEscape(element, (event) => {
          event.preventDefault();
          event.stopImmediatePropagation();
          closeAndRefocus();
        }),
      ];
      if (!isNew) return;
      isNew = false;
      input.focus({ preventScroll: true });
      input.select();
    };
  }

  return function getEditor(
    control: Control,
    options: ValueEditorOptions,
    { formatNumber = String, locale, messages }: EditorLocalization,
  ): ValueEditor {
    const isLocked = control.disabled || !!options.readOnly;

    function open(trigger: Element, thumb: number) {
      const shown = control.thumbs[thumb];
      if (isLocked || control.dragging || !shown) return;
      session = {
        thumb,
        initialText: textToEdit(options, shown.value, shown.text, formatNumber),
        errorId: `knurl-editor-error-${++openCount}`,
        thumbElement: thumbNear(trigger, thumb),
        ref: createFieldRef(trigger.querySelector("svg") ?? trigger),
      };
      draft.set();
      store.notify();
    }

    /** Sets the value from the typed text, or returns the reason why it cannot. */
    function submit({ thumb }: Session): InvalidTextReason | undefined {
      const { text } = draft.get();
      // The initial text may be rounded, so it sets nothing until the user edits it.
      if (text === undefined) return undefined;
      const separators = separatorsFor(locale ?? navigator.language, formatNumber);
      const parsed = safeCall(parseEditorText, options, text, separators) ?? "unreadable";
      if (typeof parsed === "string") return parsed;
      control.setValue(parsed, thumb, "text");
      return undefined;
    }

    function getField(current: Session, { props }: RangeThumb): EditorField {
      const { text = current.initialText, error } = draft.get();
      const needsLetters = control.min < 0 || options.unit !== undefined || !!options.parse;
      const refuse = (reason: InvalidTextReason) => draft.set({ ...draft.get(), error: reason });
      const onEdit = (event: { currentTarget: HTMLInputElement }) =>
        draft.set({ text: event.currentTarget.value });
      return {
        rootProps: { ...IGNORE_DRAWER_DRAG, ref: current.ref },
        inputProps: {
          ...IGNORE_DIALOG_ESCAPE,
          ...TEXT_INPUT_PROPS,
          inputMode: needsLetters ? "text" : "decimal",
          enterKeyHint: "done",
          size: clamp(text.length + 1, 6, 18),
          value: text,
          "aria-label": props["aria-label"],
          "aria-labelledby": props["aria-labelledby"],
          "aria-invalid": error && true,
          "aria-describedby": error && current.errorId,
          onChange: onEdit,
          // React drops a change that leaves the text as it was, such as typing 4 over a selected 4.
          onInput: onEdit,
          onPaste: (event) => refuseMultilinePaste(event, (_, reason) => refuse(reason)),
          onKeyDown(event) {
            if (event.key !== "Enter" || isComposing(event.nativeEvent)) return;
            // This Enter must not also submit a form.
            event.preventDefault();
            if (event.repeat) return;
            const reason = submit(current);
            if (reason) refuse(reason);
            else closeAndRefocus();
          },
          onBlur() {
            if (session !== current) return;
            submit(current);
            close();
          },
          onMouseDown(event) {
            // The first click of a double click on the readout opened the field, and this is the second.
            const isDoubleClick = event.detail === 2 && !current.wasPressed;
            const resetValue = resetValueOf(options.resetValue, current.thumb);
            current.wasPressed = true;
            if (!isDoubleClick || resetValue === undefined) return;
            event.preventDefault();
            control.setValue(resetValue, current.thumb, "reset");
            closeAndRefocus();
          },
        },
        errorProps: error && {
          id: current.errorId,
          role: "alert",
          children: (messages?.invalidText ?? invalidText)(error),
        },
      };
    }

    const edited = session && !isLocked && control.thumbs[session.thumb];
    return {
      field: session && edited ? getField(session, edited) : undefined,
      triggerProps: (thumb = 0) => ({
        onKeyDown(event) {
          const { key, altKey, ctrlKey, metaKey, target, currentTarget } = event;
          const isPlainEnter = key === "Enter" && !altKey && !ctrlKey && !metaKey;
          if (!isPlainEnter || event.defaultPrevented || isLocked || target !== currentTarget)
            {return;}
          event.preventDefault();
          if (!event.repeat) open(currentTarget, thumb);
        },
        onPointerDown: trackVirtualPress,
        onClick(event) {
          const { target, currentTarget } = event;
          if (isVirtualClick(event) && !isForChild(target, currentTarget))
            {open(currentTarget, thumb);}
        },
      }),
      readoutProps(thumb = 0) {
        if (!options.editable || isLocked) return {};
        return {
          "data-editable": "",
          onClick({ currentTarget, detail }) {
            const isReset = detail === 2 && options.resetValue !== undefined;
            if (!isReset) open(currentTarget, thumb);
          },
        };
      },
    };
  };
}
