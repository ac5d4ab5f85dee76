import type { Range } from "../range/range.js";
import { clamp, roundFloat } from "../../shared/numbers.js";
import { safeCall } from "../../shared/safeCall.js";
import type { RangeControl, RangeThumb } from "../range/controlTypes.js";
import { snap } from "../range/range.js";
import type { DraftState } from "./draft.js";
import { parseEditorText, separatorsFor, textToEdit } from "./editorText.js";
import type { EditorLocalization, ValueEditorOptions } from "./types.js";

/** What a render knows about the control that a pop-up field belongs to. */
export interface EditorContext {
  control: Pick<
    RangeControl,
    "thumbs" | "min" | "disabled" | "dragging" | "hiddenInputs" | "setValue"
  >;
  options: ValueEditorOptions;
  localization: EditorLocalization;
  range: Range | undefined;
}

export function initialTextOf({ options, localization }: EditorContext, thumb: RangeThumb): string {
  return textToEdit(options, thumb.value, thumb.text, localization.formatNumber ?? String);
}

/** Sets a thumb from the typed text. It returns the error or the correction that the user must be told. */
export function submitText(
  context: EditorContext,
  thumb: number,
  { text, over }: DraftState,
): DraftState {
  const { control, options, localization, range } = context;
  const { formatNumber = String, locale = navigator.language } = localization;
  const props = control.thumbs[thumb]?.props;
  // The initial text may be rounded, so it sets nothing until the user edits it.
  if (text === undefined || !props) return {};
  // These limits include the neighbouring thumbs.
  const { "aria-valuemin": min = -Infinity, "aria-valuemax": max = Infinity } = props;
  const separators = separatorsFor(locale, formatNumber);
  const typed = safeCall(parseEditorText, options, text, separators, over && { ...over, min, max });
  if (typeof typed !== "number") return { error: typed ?? "unreadable" };
  const isOutOfRange = typed < min || typed > max;
  if (isOutOfRange && options.correction === "previous") return { error: "out-of-range" };

  const value = clamp(range ? snap(range, typed) : typed, min, max);
  control.setValue(typed, thumb, "text");
  if (roundFloat(typed) === roundFloat(value)) return {};
  const valueText =
    range?.format(value) ?? textToEdit({ ...options, parse: undefined }, value, "", formatNumber);
  return { correction: { kind: isOutOfRange ? "limitedTo" : "roundedTo", text: valueText } };
}
