"use client";

import { useStore } from "../../shared/useStore.js";
import type { RangeControl, RangeValue } from "../range/controlTypes.js";
import type { EditorLocalization, ValueEditor, ValueEditorOptions } from "./types.js";
import { createValueEditor } from "./valueEditor.js";

/** A small field for typing a value into a dial or a slider's thumb. */
export function useValueEditor<V extends RangeValue>(
  control: RangeControl<V>,
  options: ValueEditorOptions = {},
  localization: EditorLocalization = {},
): ValueEditor {
  const getEditor = useStore(createValueEditor, undefined);
  return getEditor(control, options, localization);
}
