"use client";

import { useRef, type DOMAttributes } from "react";
import { invalidText, type ValidationMessages } from "../messages/validation.js";
import type { Localization } from "../messages/localization.js";
import {
  parseEditorText,
  separatorsFor,
  textToEdit,
  type EditorTextOptions,
} from "./editorText.js";
import { controlIn, isForChild } from "../input/focus.js";
import { useEditorField, type EditorField } from "./valueEditor.js";
import type { RangeControl, RangeValue } from "../range/useRangeControl.js";
import { resetValueOf } from "../value/values.js";
import { isVirtualClick, isVirtualPress } from "../input/virtualPress.js";

export interface ValueEditorOptions extends EditorTextOptions {
  /**
   * A click on the readout opens the field too, as Enter always does.
   * @default false
   */
  editable?: boolean;
  /**
   * The value to which a double click returns.
   * @default none
   */
  resetValue?: number | readonly number[];
  /**
   * The field does not open.
   * @default false
   */
  readOnly?: boolean;
}

export interface ValueEditor {
  /** For a thumb's element, beside its own props: Enter or a screen reader's click opens the field. */
  triggerProps(
    thumb?: number,
  ): Pick<DOMAttributes<Element>, "onKeyDown" | "onPointerDown" | "onClick">;
  /** For the text of a thumb's value. Empty unless `editable`. */
  readoutProps(thumb?: number): Pick<DOMAttributes<Element>, "onClick"> & { "data-editable"?: "" };
  /** While it is open, the props of its elements. Draw them outside the element that has the role. */
  field: EditorField | undefined;
}

/** The element of a thumb, from that element or from a readout near it. */
function thumbNear(element: Element | null, thumb: number): HTMLElement | undefined {
  if (!element || element.matches("[role=slider]")) return controlIn(element);
  const hasThumbs = element.querySelector("[role=slider]") !== null;
  return hasThumbs ? controlIn(element, thumb) : thumbNear(element.parentElement, thumb);
}

/** A small field for typing a value into a dial or a slider's thumb. */
export function useValueEditor<V extends RangeValue>(
  control: RangeControl<V>,
  options: ValueEditorOptions = {},
  {
    formatNumber = String,
    locale,
    messages,
  }: Localization<ValidationMessages> & { locale?: string } = {},
): ValueEditor {
  const wasPressVirtualRef = useRef(false);
  const isLocked = control.disabled || !!options.readOnly;
  const needsLetters = control.min < 0 || options.unit !== undefined || !!options.parse;

  const { open, field } = useEditorField({
    invalidText: messages?.invalidText ?? invalidText,
    canEdit: (thumb) => !isLocked && thumb < control.thumbs.length,
    inputPropsFor: (thumb) => ({
      inputMode: needsLetters ? "text" : "decimal",
      "aria-label": control.thumbs[thumb]?.props["aria-label"],
      "aria-labelledby": control.thumbs[thumb]?.props["aria-labelledby"],
    }),
    take(text, thumb) {
      const separators = separatorsFor(locale ?? navigator.language, formatNumber);
      const parsed = parseEditorText(options, text, separators);
      if (typeof parsed === "string") return parsed;
      control.setValue(parsed, thumb, "text");
      return undefined;
    },
    reset(thumb) {
      const resetValue = resetValueOf(options.resetValue, thumb);
      if (resetValue !== undefined) control.setValue(resetValue, thumb, "reset");
      return resetValue !== undefined;
    },
  });

  function openFrom(trigger: Element, thumb: number) {
    const shown = control.thumbs[thumb];
    if (isLocked || control.dragging || !shown) return;
    open({
      thumb,
      firstText: textToEdit(options, shown.value, shown.text, formatNumber),
      anchor: trigger.querySelector("svg") ?? trigger,
      control: thumbNear(trigger, thumb),
    });
  }

  return {
    field,
    triggerProps: (thumb = 0) => ({
      onKeyDown(event) {
        const { key, altKey, ctrlKey, metaKey, target, currentTarget } = event;
        const isPlainEnter = key === "Enter" && !altKey && !ctrlKey && !metaKey;
        if (!isPlainEnter || event.defaultPrevented || isLocked || target !== currentTarget) return;
        event.preventDefault();
        if (!event.repeat) openFrom(currentTarget, thumb);
      },
      onPointerDown(event) {
        wasPressVirtualRef.current = isVirtualPress(event.nativeEvent);
      },
      onClick({ nativeEvent, currentTarget, target }) {
        const isVirtual = wasPressVirtualRef.current || isVirtualClick(nativeEvent);
        if (isVirtual && !isForChild(target, currentTarget)) openFrom(currentTarget, thumb);
      },
    }),
    readoutProps(thumb = 0) {
      if (!options.editable || isLocked) return {};
      return {
        "data-editable": "",
        onClick({ currentTarget, detail }) {
          const isReset = detail === 2 && options.resetValue !== undefined;
          if (!isReset) openFrom(currentTarget, thumb);
        },
      };
    },
  };
}
