"use client";

import { useRef, type AriaAttributes, type ButtonHTMLAttributes } from "react";
import { draftMessage, TEXT_INPUT_PROPS } from "../../core/editor/draft.js";
import { focusControlFromRoot, isForChild } from "../../core/input/focus.js";
import { isVirtualClick } from "../../core/input/virtualPress.js";
import { joinIds } from "../../core/labelling/nodes.js";
import { useLabelling } from "../../core/labelling/useLabelling.js";
import type { Localization } from "../../core/messages/localization.js";
import { spinBoxMessages, type SpinBoxMessages } from "../../core/messages/spinBox.js";
import { useLocale } from "../../core/numbers/useLocale.js";
import { getHiddenInputs } from "../../core/value/hiddenInputs.js";
import { flag } from "../../shared/flag.js";
import { finiteOrUndefined } from "../../shared/numbers.js";
import { IGNORE_DIALOG_ESCAPE, IGNORE_DRAWER_DRAG } from "../../shared/otherLibraries.js";
import { checkProps } from "../../shared/propTypes.js";
import { safeCall } from "../../shared/safeCall.js";
import { assignDefined } from "../../shared/splitProps.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useStore } from "../../shared/useStore.js";
import { inputHandlers } from "./inputHandlers.js";
import { SPIN_BOX_OPTIONS, withoutNullValues } from "./options.js";
import { pressButton, scrub } from "./pointer.js";
import { resolveSpinRange } from "./spinRange.js";
import { createSpinStore } from "./spinStore.js";
import {
  cleanText,
  endTexts,
  fieldSize,
  formatValue,
  inputModeFor,
  resolveBase,
  widestTexts,
} from "./spinText.js";
import type { SpinBoxControl, SpinBoxOptions } from "./types.js";
import type { SpinProps } from "./typing.js";

type SpinBoxLocalization = Localization<SpinBoxMessages> & { locale?: string };

/** A number that is typed or stepped, after Qt's QSpinBox and, given `decimals`, QDoubleSpinBox. */
export function useSpinBox<Empty extends boolean = false>(
  options: SpinBoxOptions<Empty> = {},
  localization: SpinBoxLocalization = {},
): SpinBoxControl<Empty> {
  const checked = checkProps(options as SpinBoxOptions<boolean>, SPIN_BOX_OPTIONS);
  return useSpinBoxInternal(checked, localization).box as SpinBoxControl<Empty>;
}

/** `useSpinBox`, with the store that the components also need. */
export function useSpinBoxInternal(
  options: SpinBoxOptions<boolean>,
  localization: SpinBoxLocalization,
) {
  const { form, readOnly } = options;
  const messages = { ...spinBoxMessages, ...localization.messages };
  const labelling = useLabelling(options);
  const { field } = labelling;
  const id = options.id ?? field?.controlId ?? labelling.id;
  const model = resolveSpinRange({
    ...withoutNullValues(options),
    locale: useLocale(options.locale ?? localization.locale),
    base: resolveBase(options),
  }) as SpinProps;
  const store = useStore(createSpinStore, model, [model.value]);

  const values = store.value.source.get(model);
  const [value] = values;
  const disabled = options.disabled || store.value.root.isFieldsetDisabled();
  const { text: typedText, error: invalidReason } = store.draft.get();
  const valueText = formatValue(model, value);
  const text = typedText ?? valueText;

  store.selection.record();
  const reportedTextRef = useRef(text);
  useClientLayoutEffect(() => {
    if (reportedTextRef.current === text) return;
    reportedTextRef.current = text;
    const { stepType, onTextChange } = store.getProps();
    store.selection.restore();
    const input = stepType === "digit" && store.getInput();
    if (input) safeCall(store.digitCursor.follow, input);
    safeCall(onTextChange, text);
  }, [text, store]);

  const message = draftMessage(store.draft.get(), messages);
  const isError = invalidReason !== undefined;
  const ownMessage = store.errorFreeze.get(field ? undefined : message);
  const showInField = field?.setControlMessage;
  useClientLayoutEffect(() => {
    if (message === undefined) return;
    showInField?.({ text: message, isError });
    return () => showInField?.(undefined);
  }, [message, isError, showInField]);
  const errorId = ownMessage === undefined ? undefined : `${id}-error`;
  const isInvalid = labelling.invalid || isError;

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
    "aria-disabled": (value === end && !model.wrapping && typedText === undefined) || undefined,
    onPointerDown: (event) => pressButton(store, event, direction),
    onMouseDown: (event) => event.preventDefault(),
    onClick(event) {
      // Any click but a screen reader's has already stepped on its press.
      if (!isVirtualClick(event)) return;
      store.step(direction, "button");
      store.value.commit();
    },
  });

  const ends = endTexts(model);
  const box: SpinBoxControl<boolean> = {
    ...store.actions,
    value: value ?? null,
    text,
    cleanText: cleanText(model, text),
    widestTexts: widestTexts(ends, valueText),
    invalidReason,
    disabled,
    hiddenInputs: getHiddenInputs(store.value, model, values, disabled),
    rootProps: {
      ...IGNORE_DRAWER_DRAG,
      ref: store.input.ref,
      tabIndex: disabled ? undefined : -1,
      onFocus: focusControlFromRoot,
      "data-disabled": flag(disabled),
      "data-readonly": flag(readOnly),
      "data-invalid": flag(isInvalid),
      "data-pending": flag(options.pending),
    },
    labelProps: {
      ...labelling.labelProps,
      htmlFor: id,
      onPointerDown(event) {
        if (!isForChild(event.target, event.currentTarget)) scrub(store, event);
      },
    },
    inputProps: {
      ...inputHandlers(store),
      ...TEXT_INPUT_PROPS,
      ...(typedText !== undefined && IGNORE_DIALOG_ESCAPE),
      ...assignDefined<AriaAttributes>(
        {},
        {
          "aria-label": options["aria-label"],
          "aria-labelledby": labelling.labelledBy,
          "aria-busy": options.pending || undefined,
        },
      ),
      id,
      role: "spinbutton",
      inputMode: inputModeFor(model),
      size: fieldSize(ends),
      value: text,
      form,
      required: options.required ?? field?.required,
      disabled,
      readOnly,
      "aria-valuemin": finiteOrUndefined(model.min),
      "aria-valuemax": finiteOrUndefined(model.max),
      "aria-valuenow": value,
      "aria-valuetext": valueText || undefined,
      "aria-invalid": isInvalid || options["aria-invalid"],
      "aria-describedby": joinIds(errorId, labelling.describedBy),
    },
    increaseProps: buttonProps(1, messages.increase, model.max),
    decreaseProps: buttonProps(-1, messages.decrease, model.min),
    errorProps:
      errorId === undefined
        ? undefined
        : {
            id: errorId,
            role: "alert",
            children: ownMessage,
            ...(!isError && { "data-correction": "" }),
          },
  };
  return { box, store };
}
