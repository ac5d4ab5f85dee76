import { clamp, roundFloat } from "../../shared/numbers.js";
import { safeCall } from "../../shared/safeCall.js";
import { isSpecialText } from "../numbers/fold.js";
import type { ParseResult } from "../numbers/parseNumber.js";
import { numberSpan, type TypedOver } from "../numbers/typedQuantity.js";
import { matchChoice } from "../range/choices.js";
import type { RangeControl, RangeThumb } from "../range/controlTypes.js";
import type { Range } from "../range/range.js";
import { snap } from "../range/stops.js";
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

export function initialTextOf(
  { options, localization, range }: EditorContext,
  thumb: RangeThumb,
): string {
  if (range?.choices || thumb.text === range?.specialValueText) return thumb.text;
  return textToEdit(options, thumb.value, thumb.text, localization.formatNumber ?? String);
}

function parse(
  { options, localization, range }: EditorContext,
  text: string,
  over?: TypedOver,
): ParseResult {
  if (range) {
    // The unit stays in the field while the user types over the number.
    const unit = over?.shownText.slice(numberSpan(over.shownText, options)[1]) ?? "";
    const own = unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text;
    const isSpecial = [text, own].some((one) => isSpecialText(one, range.specialValueText));
    if (isSpecial && isFinite(range.min)) return range.min;
  }
  const choice = range?.choices && matchChoice(range.choices, text, range.format);
  // A mark's own label hides its value, so only the marks without one can be typed as numbers.
  const hasLabels = range?.choices?.some(({ label }) => label !== undefined);
  if (choice !== undefined && (typeof choice === "number" || (hasLabels && !options.parse))) {
    return choice;
  }
  const { formatNumber = String, locale = navigator.language } = localization;
  return parseEditorText(options, text, separatorsFor(locale, formatNumber), over);
}

/** Sets a thumb from the typed text. It returns the error or the correction that the user must be told. */
export function submitText(
  context: EditorContext,
  thumb: number,
  { text, over }: DraftState,
): DraftState {
  const { control, options, localization, range } = context;
  const { formatNumber = String } = localization;
  const props = control.thumbs[thumb]?.props;
  // The initial text may be rounded, so it sets nothing until the user edits it.
  if (text === undefined || !props) return {};
  // These limits include the neighbouring thumbs.
  const { "aria-valuemin": min = -Infinity, "aria-valuemax": max = Infinity } = props;
  const typed = safeCall(parse, context, text, over && { ...over, min, max });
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
