import { followPointer, type PressEvent } from "../range/drag.js";
import { watchReset } from "../range/form.js";
import type { ChangeReason, Values } from "../range/types.js";
import type { Snapshot, ValueStore } from "../range/valueStore.js";
import { constrain, stepFrom } from "./spinRange.js";
import { cleanText, readText, writeValue, type SpinModel } from "./spinText.js";
import type { InvalidTextReason, SpinBoxOptions } from "./types.js";

/** The field's text while it is being typed, or why the last text was refused. */
export interface Edit {
  draft?: string;
  refusal?: InvalidTextReason;
}

// A held button repeats at Qt's pace, in ms.
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 150;
const ACCELERATION = 7;
const SHORTEST_INTERVAL = 10;

const SCRUB_PIXELS_A_STEP = 4;

export const withShift = (steps: number, { shiftKey }: { shiftKey: boolean }): number =>
  shiftKey ? steps * 10 : steps;

/** All that typing, stepping, pointers and callers can do to a spin box. */
export function createSpinActions(
  store: ValueStore,
  now: () => Snapshot<number | null> & SpinModel & SpinBoxOptions<boolean>,
  showEdit: (edit: Edit) => void,
) {
  let draft: string | undefined;
  /** The value from before the typing began. */
  let previous: Values = [];

  const edit = (next: Edit = {}) => {
    draft = next.draft;
    showEdit(next);
  };
  const valuesOf = (value: number | null): Values =>
    value === null ? [] : [constrain(now(), value)];
  const stepped = (steps: number, [value = 0] = now().values) => [stepFrom(now(), value, steps)];

  function read(text: string) {
    const [value] = previous;
    // Whatever a custom or rare format writes, the field's own text stands for its own value.
    return value !== undefined && text === writeValue(now(), value) ? value : readText(now(), text);
  }
  const isAcceptable = (reading: ReturnType<typeof read>): reading is number | null =>
    reading === null || (typeof reading === "number" && reading === constrain(now(), reading));

  function type(text: string, isComposing?: boolean) {
    const { validate, specialValueText, keyboardTracking = true, values } = now();
    const clean = cleanText(now(), text);
    const isSpecial = (specialValueText ?? "").toLowerCase().startsWith(clean.toLowerCase());
    if (store.isLocked() || (!isComposing && !isSpecial && validate?.(clean) === "invalid")) return;
    if (draft === undefined) {
      store.commit();
      previous = values;
    }
    edit({ draft: text });
    const reading = read(text);
    if (keyboardTracking && isAcceptable(reading)) store.change(valuesOf(reading), "text");
  }

  /** Goes back to the value from before the typing. Says whether there was any. */
  function restore(): boolean {
    const wasTyping = draft !== undefined;
    edit();
    if (wasTyping) store.change(previous, "cancel");
    return wasTyping;
  }

  function refuse(text: string, refusal: InvalidTextReason) {
    restore();
    edit({ refusal });
    now().onInvalidText?.(text, refusal);
  }

  /** Ends the typing, if there is any. Says whether the text was taken. */
  function commitText(): boolean {
    const text = draft;
    if (text === undefined) return true;
    const { fixup, correction } = now();
    let reading = read(text);
    if (fixup && !isAcceptable(reading)) reading = read(fixup(cleanText(now(), text)));
    if (
      typeof reading === "number" &&
      correction === "previous" &&
      reading !== constrain(now(), reading)
    )
      reading = "out-of-range";
    if (typeof reading === "string") {
      refuse(text, reading);
      return false;
    }
    edit();
    store.change(valuesOf(reading), "text");
    store.commit();
    return true;
  }

  /** Steps from the typed text, as Qt does, in a gesture that the caller ends. */
  function step(steps: number, reason: ChangeReason) {
    if (!commitText()) return;
    edit();
    store.change(stepped(steps), reason);
  }

  function setValue(value: number | null) {
    if (value === null ? !now().allowEmpty : isNaN(value)) return;
    edit();
    store.set(valuesOf(value), "action");
  }

  /** Follows a press that changes the value until it ends. Escape brings the first value back. */
  function hold(
    press: PressEvent,
    onPoint: Parameters<typeof followPointer>[2],
    onEnd?: () => void,
  ) {
    store.commit();
    const start = now().values;
    followPointer(press, store.cleanups, onPoint, (cancelled) => {
      onEnd?.();
      if (cancelled) store.change(start, "cancel");
      store.commit();
    });
  }

  function pressButton(press: PressEvent, direction: number) {
    let interval = REPEAT_INTERVAL;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function repeat(delay: number) {
      timer = setTimeout(() => repeat(interval), delay);
      if (now().accelerated) interval = Math.max(SHORTEST_INTERVAL, interval - ACCELERATION);
      if (!store.isLocked()) step(withShift(direction, press), "button");
    }
    hold(
      press,
      () => timer ?? repeat(REPEAT_DELAY),
      () => clearTimeout(timer),
    );
  }

  function scrub(press: PressEvent) {
    const label = press.currentTarget;
    const width =
      label.getBoundingClientRect().width * (getComputedStyle(label).direction === "rtl" ? -1 : 1);
    /** Where the pointer was, in steps, at the last whole step. */
    let spent: number | undefined;
    hold(press, (point) => {
      const here = (point.x * width) / SCRUB_PIXELS_A_STEP;
      const steps = Math.trunc(here - (spent ??= here));
      spent += steps;
      if (steps && !store.isLocked()) step(withShift(steps, point), "pointer");
    });
  }

  const stepBy = (steps: number) => steps && commitText() && setValue(stepped(steps)[0] as number);

  return {
    type,
    restore,
    refuse,
    commitText,
    step,
    ref(element: Element | null) {
      store.ref(element);
      if (element) watchReset(element, store.cleanups, now().form, () => edit());
    },
    pressButton,
    scrub,
    forCallers: {
      setValue,
      stepBy: (steps: number) => void stepBy(steps),
      pageBy: (pages: number) => void stepBy(pages * now().pageSteps),
      toMin: () => setValue(now().min),
      toMax: () => setValue(now().max),
    },
  };
}
