"use client";

import { checkProps } from "../../shared/propTypes.js";
import { useStore } from "../../shared/useStore.js";
import { UNIT_OPTIONS } from "../numbers/notation.js";
import type { RangeControl, RangeValue } from "../range/controlTypes.js";
import {
  EDITOR_PROPS,
  type EditorLocalization,
  type ValueEditor,
  type ValueEditorOptions,
} from "./types.js";
import { createValueEditor } from "./valueEditor.js";

/** A small field for typing a value into a dial or a slider's thumb. */
export function useValueEditor<V extends RangeValue>(
  control: RangeControl<V>,
  options: ValueEditorOptions = {},
  localization: EditorLocalization = {},
): ValueEditor {
  const getEditor = useStore(createValueEditor, undefined);
  return getEditor(
    control,
    checkProps(options, { ...UNIT_OPTIONS, ...EDITOR_PROPS }),
    localization,
  );
}
