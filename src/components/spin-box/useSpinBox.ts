"use client";

import { useEffect, useRef, useState, type ButtonHTMLAttributes } from "react";
import { joinIds, useLabelling } from "../../core/labelling/useLabelling.js";
import { useFrozenDuringPress } from "../../core/input/pressFreeze.js";
import { isForChild } from "../../core/input/focus.js";
import type { ValueOptions } from "../../core/value/types.js";
import { useValueStore } from "../../core/value/hiddenInputs.js";
import { flag } from "../../shared/flag.js";
import type { Localization } from "../../core/messages/localization.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { IGNORE_DRAWER_DRAG, IGNORE_DIALOG_ESCAPE } from "../../shared/otherLibraries.js";
import { definedProps } from "../../shared/splitProps.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useLocale } from "../../core/numbers/useLocale.js";
import { spinBoxMessages, type SpinBoxMessages } from "../../core/messages/spinBox.js";
import { createSpinActions } from "./spinStore.js";
import { constrain, resolveSpinRange } from "./spinRange.js";
import {
  cleanText,
  endTexts,
  fieldSize,
  inputModeFor,
  resolveBase,
  widestTexts,
  formatValue,
} from "./spinText.js";
import type { SpinBoxControl, SpinBoxOptions, SpinValue } from "./types.js";
import type { Edit } from "./typing.js";
import { useSpinInput } from "./inputHandlers.js";

const finite = (end: number) => (isFinite(end) ? end : undefined);

/** A number that is typed or stepped, after Qt's QSpinBox and, given `decimals`, QDoubleSpinBox. */
export function useSpinBox<Empty extends boolean = false>(
  options: SpinBoxOptions<Empty> = {},
  localization: Localization<SpinBoxMessages> & { locale?: string } = {},
): SpinBoxControl<Empty> {
  const { form, readOnly, onTextChange } = options;
  const messages = { ...spinBoxMessages, ...localization.messages };
  const labelling = useLabelling(options);
  const { field } = labelling;
  const id = options.id ?? field?.controlId ?? labelling.id;
  const [edit, showEdit] = useState<Edit>({});

  const model = resolveSpinRange({
    ...(options as SpinBoxOptions<boolean> & ValueOptions<number | null>),
    locale: useLocale(options.locale ?? localization.locale),
    base: resolveBase(options),
  });
  const { values, disabled, hiddenInputs, controller, actions } = useValueStore(
    model,
    model.allowEmpty ? null : 0,
    (one) => constrain(model, one),
    (controller, now) => createSpinActions(controller, now, showEdit),
  );
  const [value] = values;

  // A refusal goes with its cause, and half-typed text with the right to type.
  const isOutdated =
    edit.validationError?.reason === "out-of-range" &&
    (edit.validationError.min !== model.min || edit.validationError.max !== model.max);
  const mustClear =
    isOutdated || ((disabled || !!readOnly) && (edit.draft ?? edit.validationError) !== undefined);
  useClientLayoutEffect(() => {
    if (mustClear) actions.typing.clear();
  }, [mustClear, actions]);

  const valueText = formatValue(model, value);
  const text = edit.draft ?? valueText;
  const handlers = useSpinInput(controller, actions, model, edit, text);
  const reportedTextRef = useRef(text);
  useEffect(() => {
    if (reportedTextRef.current === text) return;
    reportedTextRef.current = text;
    onTextChange?.(text);
  }, [text, onTextChange]);

  const invalidReason = edit.validationError?.reason;
  const validationError = invalidReason && messages.invalidText(invalidReason);
  const { shown: ownError, ...focusHandlers } = useFrozenDuringPress(
    field ? undefined : validationError,
  );
  const showInField = field?.setValidationError;
  useClientLayoutEffect(() => {
    if (validationError === undefined) return;
    showInField?.(validationError);
    return () => showInField?.(undefined);
  }, [validationError, showInField]);
  const errorId = ownError === undefined ? undefined : `${id}-error`;
  const isInvalid = labelling.invalid || invalidReason !== undefined;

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
    "aria-disabled": (value === end && !model.wrapping && edit.draft === undefined) || undefined,
    onPointerDown: (event) => actions.pressButton(event, direction),
    onMouseDown: (event) => event.preventDefault(),
    onClick: (event) => actions.clickButton(event.nativeEvent, direction),
  });

  const ends = endTexts(model);
  return {
    ...actions.forCallers,
    value: (value ?? null) as SpinValue<Empty>,
    text,
    cleanText: cleanText(model, text),
    widestTexts: widestTexts(ends, valueText),
    invalidReason,
    disabled,
    hiddenInputs,
    rootProps: {
      ...IGNORE_DRAWER_DRAG,
      ref: actions.ref,
      tabIndex: disabled ? undefined : -1,
      onFocus(event) {
        if (event.target === event.currentTarget) actions.input()?.focus();
      },
      "data-disabled": flag(disabled),
      "data-readonly": flag(readOnly),
      "data-invalid": flag(isInvalid),
    },
    labelProps: {
      ...definedProps({ id: labelling.labelId }),
      htmlFor: id,
      onPointerDown(event) {
        if (!isForChild(event.target, event.currentTarget)) actions.scrub(event);
      },
    },
    inputProps: {
      ...mergeProps(handlers, focusHandlers),
      ...(edit.draft !== undefined && IGNORE_DIALOG_ESCAPE),
      ...definedProps({
        "aria-label": options["aria-label"],
        "aria-labelledby": labelling.labelledBy,
      }),
      id,
      type: "text",
      role: "spinbutton",
      inputMode: inputModeFor(model),
      autoComplete: "off",
      autoCapitalize: "off",
      spellCheck: false,
      size: fieldSize(ends),
      value: text,
      form,
      required: options.required ?? field?.required,
      disabled,
      readOnly,
      "aria-valuemin": finite(model.min),
      "aria-valuemax": finite(model.max),
      "aria-valuenow": value,
      "aria-valuetext": valueText || undefined,
      "aria-invalid": isInvalid || options["aria-invalid"],
      "aria-describedby": joinIds(errorId, labelling.describedBy),
    },
    increaseProps: buttonProps(1, messages.increase, model.max),
    decreaseProps: buttonProps(-1, messages.decrease, model.min),
    errorProps:
      errorId === undefined ? undefined : { id: errorId, role: "alert", children: ownError },
  };
}
