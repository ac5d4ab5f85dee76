"use client";

import {
  useEffect,
  useId,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type KeyboardEvent,
  type PointerEvent,
} from "react";
import { useRangeValue } from "../range/useRangeValue.js";
import type { ValueOptions } from "../range/types.js";
import { flag } from "../shared/flag.js";
import type { Localization } from "../shared/localization.js";
import { useLocale } from "../shared/useLocale.js";
import { confineCaret } from "./caret.js";
import { spinBoxMessages, type SpinBoxMessages } from "./messages.js";
import { createSpinActions, withShift, type Edit } from "./spinActions.js";
import { constrain, resolveSpinRange } from "./spinRange.js";
import { cleanText, fieldSize, inputModeFor, resolveBase, writeValue } from "./spinText.js";
import type { SpinBoxControl, SpinBoxOptions, SpinValue } from "./types.js";

const finite = (end: number) => (isFinite(end) ? end : undefined);

/** A number that is typed or stepped, after Qt's QSpinBox and, given `decimals`, QDoubleSpinBox. */
export function useSpinBox<Empty extends boolean = false>(
  options: SpinBoxOptions<Empty> & { /** The input's id. */ id?: string } = {},
  localization: Localization<SpinBoxMessages> & { locale?: string } = {},
): SpinBoxControl<Empty> {
  const { name, form, readOnly, onTextChange } = options;
  const messages = { ...spinBoxMessages, ...localization.messages };
  const ownId = useId();
  const id = options.id ?? ownId;
  const [{ draft, refusal }, showEdit] = useState<Edit>({});

  const model = resolveSpinRange({
    ...(options as SpinBoxOptions<boolean> & ValueOptions<number | null>),
    locale: useLocale(options.locale ?? localization.locale),
    base: resolveBase(options),
  });
  const {
    values: [value],
    disabled,
    hiddenInputs,
    store,
    actions,
  } = useRangeValue(
    model,
    model.allowEmpty ? null : 0,
    (one) => constrain(model, one),
    (store, now) => createSpinActions(store, now, showEdit),
  );

  const valueText = writeValue(model, value);
  const text = draft ?? valueText;
  const reportedTextRef = useRef(text);
  useEffect(() => {
    if (reportedTextRef.current !== text) onTextChange?.((reportedTextRef.current = text));
  }, [text, onTextChange]);

  const focusInput = () => store.root()?.querySelector<HTMLElement>("[role=spinbutton]")?.focus();

  /** Whether a press may go on to change the value. */
  function acceptPress(event: PointerEvent) {
    if (event.button || store.isLocked()) return false;
    // For a finger, focus would bring up the on-screen keyboard.
    if (event.pointerType !== "touch") focusInput();
    return actions.commitText();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    // Safari ends a composition before the Enter that confirms it, which then has this code.
    if (event.defaultPrevented || event.nativeEvent.isComposing || event.keyCode === 229) return;
    const { key } = event;
    const steps = {
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: model.pageSteps,
      PageDown: -model.pageSteps,
    }[key];
    if (steps) store.onKeyDown(event, () => actions.step(withShift(steps, event), "keyboard"));
    else if (key === "Escape" && actions.restore()) {
      // This Escape is spent: it must not also close a dialog around the field.
      event.preventDefault();
      event.stopPropagation();
    } else if (
      key === "Enter" ? !actions.commitText() : confineCaret(event.currentTarget, model)[key]
    ) {
      event.preventDefault();
    }
  }

  const buttonProps = (
    direction: number,
    label: string,
    end: number,
  ): ButtonHTMLAttributes<HTMLButtonElement> => ({
    type: "button",
    tabIndex: -1,
    "aria-label": label,
    "aria-controls": id,
    disabled: disabled || readOnly,
    // Not `disabled`, which would swallow the release of a press that has just reached the end.
    "aria-disabled": (value === end && !model.wrapping && draft === undefined) || undefined,
    onPointerDown: (event) => acceptPress(event) && actions.pressButton(event, direction),
    onMouseDown: (event) => event.preventDefault(),
    onClick(event) {
      // A screen reader clicks with no press before it. Such a click has no count and no pointer;
      // in some browsers a tap has no count either.
      const { detail, pointerType } = event.nativeEvent as globalThis.PointerEvent;
      if (detail || pointerType || store.isLocked()) return;
      actions.step(direction, "button");
      store.commit();
    },
  });

  return {
    ...actions.forCallers,
    value: (value ?? null) as SpinValue<Empty>,
    text,
    cleanText: cleanText(model, text),
    invalidReason: refusal,
    disabled,
    // An empty field is still submitted, as a native one is.
    hiddenInputs:
      value === undefined && name
        ? [{ type: "hidden", name, form, disabled, value: "" }]
        : hiddenInputs,
    rootProps: {
      ref: actions.ref,
      tabIndex: disabled ? undefined : -1,
      onFocus: (event) => event.target === event.currentTarget && focusInput(),
      "data-disabled": flag(disabled),
      "data-readonly": flag(readOnly),
      "data-invalid": flag(!!refusal),
    },
    labelProps: {
      htmlFor: id,
      onPointerDown: (event) => acceptPress(event) && actions.scrub(event),
    },
    inputProps: {
      id,
      type: "text",
      role: "spinbutton",
      inputMode: inputModeFor(model),
      autoComplete: "off",
      spellCheck: false,
      size: fieldSize(model),
      value: text,
      form,
      required: options.required,
      disabled,
      readOnly,
      "aria-valuemin": finite(model.min),
      "aria-valuemax": finite(model.max),
      "aria-valuenow": value,
      "aria-valuetext": valueText || undefined,
      "aria-invalid": refusal && true,
      "aria-describedby": refusal && `${id}-error`,
      onChange: (event) =>
        actions.type(event.target.value, (event.nativeEvent as InputEvent).isComposing),
      onPaste(event) {
        // A text input joins pasted lines, which would read two cells as one number.
        const pasted = event.clipboardData.getData("text");
        if (!/\S\s*[\r\n]\s*\S/.test(pasted) || store.isLocked()) return;
        event.preventDefault();
        actions.refuse(pasted, "unreadable");
      },
      onSelect: (event) => confineCaret(event.currentTarget, model),
      onKeyDown,
      onKeyUp: store.onKeyUp,
      onFocus: (event) =>
        store.onFocus(event.currentTarget, (notches) => actions.step(notches, "wheel")),
      onBlur() {
        actions.commitText();
        store.onBlur();
      },
    },
    increaseProps: buttonProps(1, messages.increase, model.max),
    decreaseProps: buttonProps(-1, messages.decrease, model.min),
    errorProps: refusal && {
      id: `${id}-error`,
      role: "alert",
      children: messages.invalidText(refusal),
    },
  };
}
