import { createDraft } from "../../core/editor/draft.js";
import { selectNumberOnSelectAll } from "../../core/editor/numberSelection.js";
import { controlIn } from "../../core/input/focus.js";
import { createPressFreeze } from "../../core/input/pressFreeze.js";
import { createControlInput } from "../../core/value/controlInput.js";
import type { ChangeReason } from "../../core/value/types.js";
import type { ValueRules } from "../../core/value/valueSource.js";
import { createValueStore } from "../../core/value/valueStore.js";
import { claimEscape } from "../../shared/escape.js";
import { safeCall } from "../../shared/safeCall.js";
import type { Store } from "../../shared/store.js";
import { createSelectionKeeper } from "./caret.js";
import { createDigitCursor } from "./digits.js";
import { constrain, stepFrom } from "./spinRange.js";
import { numberSpanIn } from "./spinText.js";
import { createTyping, type SpinProps } from "./typing.js";

export type SpinStore = ReturnType<typeof createSpinStore>;

const RULES: ValueRules<SpinProps> = {
  constrain,
  fallback: (props) => (props.allowEmpty ? null : 0),
};

/** The state of a spin box, and all that typing, stepping and callers can do to it. */
export function createSpinStore(store: Store<SpinProps>) {
  const { getProps } = store;
  const value = createValueStore(store, RULES);
  const draft = createDraft(store);
  const typing = createTyping(store, value, draft);
  const digitCursor = createDigitCursor(getProps);
  const getInput = () => controlIn(value.root.get()) as HTMLInputElement | undefined;

  /** Steps from the typed text, as Qt does, in a gesture that the caller ends. */
  function step(steps: number, reason: ChangeReason, size?: number) {
    if (!typing.commit()) return;
    typing.clear();
    const direction = { thumb: 0, sign: Math.sign(steps) };
    const [from = 0] = value.getBase(direction);
    value.change([safeCall(stepFrom, getProps(), from, steps, size) ?? from], reason, direction);
  }

  /** A step by a key or the wheel, which may be a step of the digit at the caret. */
  function stepInField(
    field: HTMLInputElement,
    steps: number,
    pages: number,
    reason: ChangeReason,
  ) {
    const { stepType, pageSteps } = getProps();
    const place = stepType === "digit" ? safeCall(digitCursor.place, field) : undefined;
    step(steps + pages * (place === undefined ? pageSteps : 10), reason, place);
  }

  function stepBy(steps: number) {
    if (steps === 0 || isNaN(steps) || !typing.commit()) return;
    value.commit();
    step(steps, "action");
    value.commit();
  }

  function setValue(target: number | null) {
    if (target === null ? !getProps().allowEmpty : isNaN(target)) return;
    typing.clear();
    value.set(target === null ? [] : [target], "action");
  }

  // Some dialogs receive an Escape before the field does, and close unless it is already prevented.
  let claimedEscape: Event | undefined;
  store.watch(
    () => draft.get().text !== undefined && getInput(),
    (field) =>
      claimEscape(field, (event) => {
        if (!event.composedPath().includes(field)) return;
        event.preventDefault();
        claimedEscape = event;
      }),
  );

  store.watch(
    (props) => props.unit !== undefined && getInput(),
    (field) => selectNumberOnSelectAll(field, (text) => numberSpanIn(getProps(), text)),
  );

  return {
    getProps,
    value,
    input: createControlInput(value),
    draft,
    typing,
    digitCursor,
    selection: createSelectionKeeper(
      getProps,
      () => !!value.getGestureReason() || !!draft.get().text,
    ),
    errorFreeze: createPressFreeze<string | undefined>(store),
    getInput,
    step,
    stepInField,
    isClaimedEscape: (event: Event) => event === claimedEscape,
    /** The public actions, which keep their identity. */
    actions: {
      setValue,
      stepBy,
      pageBy: (pages: number) => stepBy(pages * getProps().pageSteps),
      toMin: () => setValue(getProps().min),
      toMax: () => setValue(getProps().max),
    },
  };
}
