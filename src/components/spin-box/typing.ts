import type { Draft, DraftState } from "../../core/editor/draft.js";
import { controlIn } from "../../core/input/focus.js";
import type { InvalidTextReason } from "../../core/messages/validation.js";
import type { ParseResult } from "../../core/numbers/parseNumber.js";
import { startGesture, type Gesture } from "../../core/value/gesture.js";
import type { Values } from "../../core/value/types.js";
import { sameValues } from "../../core/value/values.js";
import type { ValueProps } from "../../core/value/valueSource.js";
import type { ValueStore } from "../../core/value/valueStore.js";
import { roundFloat } from "../../shared/numbers.js";
import { safeCall } from "../../shared/safeCall.js";
import type { Store } from "../../shared/store.js";
import { constrain } from "./spinRange.js";
import {
  cleanText,
  formatValue,
  numberSpanIn,
  parseText,
  parseUnrounded,
  type SpinModel,
} from "./spinText.js";
import type { SpinBoxOptions } from "./types.js";

/** The props of a spin box, made valid. */
export type SpinProps = SpinModel & Omit<SpinBoxOptions<boolean>, keyof ValueProps> & ValueProps;

const toValueList = (value: number | null): Values => (value === null ? [] : [value]);

/** Handles typed text, which is reported as it is typed, and then committed, refused or undone. */
export function createTyping(store: Store<SpinProps>, value: ValueStore, draft: Draft) {
  const { getProps } = store;
  let gesture: Gesture | undefined;
  let needsSelecting = false;

  const isTracking = () => getProps().keyboardTracking ?? getProps().unit === undefined;

  const isAcceptable = (parsed: ParseResult | null): parsed is number | null =>
    parsed === null || (typeof parsed === "number" && parsed === constrain(getProps(), parsed));

  function parse(text: string, read = parseText): ParseResult | null {
    const [initial] = gesture?.getInitial() ?? [];
    // Whatever a custom format writes, the text of the initial value stands for that value.
    if (initial !== undefined && text === formatValue(getProps(), initial)) return initial;
    const parsed = safeCall(read, getProps(), text, draft.get().over);
    return parsed === undefined ? "unreadable" : parsed;
  }

  function clear(message?: DraftState) {
    gesture?.stop();
    gesture = undefined;
    draft.set(message);
  }

  /** Text that the parent has seen and replaced gives way. Text that it has not seen is kept. */
  function onTakeover(previous: Values) {
    const parsed = parse(draft.get().text ?? "");
    if (!isTracking() || !isAcceptable(parsed) || !sameValues(toValueList(parsed), previous)) {
      return;
    }
    clear();
    needsSelecting = true;
  }

  function type(input: HTMLInputElement, isComposing?: boolean) {
    const text = input.value;
    const { validate, specialValueText = "" } = getProps();
    const clean = cleanText(getProps(), text);
    const isSpecial = specialValueText.toLowerCase().startsWith(clean.toLowerCase());
    if (value.isLocked()) return;
    if (!isComposing && !isSpecial && safeCall(validate, clean) === "invalid") return;
    const shownText = draft.get().over?.shownText ?? formatValue(getProps(), value.source.get()[0]);
    if (!gesture) {
      value.commit();
      gesture = startGesture(value, onTakeover);
    }
    draft.edit(input, shownText, numberSpanIn(getProps(), shownText)[1]);
    const parsed = parse(text);
    if (isTracking() && isAcceptable(parsed)) value.change(toValueList(parsed), "text");
  }

  /** Goes back to the value from before the typing, and says whether there was any typing. */
  function undo(): boolean {
    const undone = gesture;
    clear();
    undone?.cancel();
    return undone !== undefined;
  }

  function refuse(text: string, error: InvalidTextReason) {
    undo();
    draft.set({ error });
    safeCall(getProps().onInvalidText, text, error);
  }

  /** How the value that is set differs from the typed text. With no unit, rounding is silent, as in Qt. */
  function correctionOf(text: string, parsed: number): DraftState["correction"] {
    const props = getProps();
    const shown = formatValue(props, constrain(props, parsed));
    if (parsed < props.min || parsed > props.max) return { kind: "limitedTo", text: shown };
    const exact = props.unit === undefined ? parsed : parse(text, parseUnrounded);
    const isRounded = typeof exact === "number" && roundFloat(exact) !== roundFloat(parsed);
    return isRounded ? { kind: "roundedTo", text: shown } : undefined;
  }

  /** Ends the typing, if there is any. It returns false if the text was not accepted. */
  function commit(): boolean {
    const { text } = draft.get();
    if (text === undefined) return true;
    if (value.isLocked()) {
      undo();
      return false;
    }
    const { fixup, correction } = getProps();
    let fixed = text;
    let parsed = parse(text);
    if (fixup && !isAcceptable(parsed)) {
      fixed = safeCall(fixup, cleanText(getProps(), text)) ?? text;
      parsed = parse(fixed);
    }
    if (typeof parsed === "number" && correction === "previous" && !isAcceptable(parsed)) {
      parsed = "out-of-range";
    }
    if (typeof parsed === "string") {
      refuse(text, parsed);
      return false;
    }
    clear(parsed === null ? {} : { correction: correctionOf(fixed, parsed) });
    value.change(toValueList(parsed), "text");
    value.commit();
    return true;
  }

  value.root.onReset(clear);
  value.source.onParentChange((kind) => {
    const { error, correction } = draft.get();
    if (error || (correction && kind === "takeover")) clear();
  });

  let lastProps = getProps();
  store.onRender(() => {
    const props = getProps();
    const hasNewRange = props.min !== lastProps.min || props.max !== lastProps.max;
    lastProps = props;
    const { text, error, correction } = draft.get();
    // A message goes away with its cause, and half-typed text goes away when the field is locked.
    if (hasNewRange && (error === "out-of-range" || correction)) clear();
    if ((text ?? error) !== undefined && value.isLocked()) clear();
    if (!needsSelecting) return;
    // The user may type on, and must not add digits to the end of the parent's number.
    const input = controlIn(value.root.get()) as HTMLInputElement;
    if (input.value !== formatValue(props, value.source.get()[0])) return;
    if (input.matches(":focus")) input.setSelectionRange(...numberSpanIn(props, input.value));
    needsSelecting = false;
  });

  return { type, undo, refuse, commit, clear };
}
