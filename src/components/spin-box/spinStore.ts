import type { Controller } from "../../core/value/controlInput.js";
import type { PointerPlan, PressEvent } from "../../core/input/drag.js";
import { controlIn } from "../../core/input/focus.js";
import { watchReset } from "../../core/value/form.js";
import type { ChangeReason, Values } from "../../core/value/types.js";
import { isVirtualClick, isVirtualPress } from "../../core/input/virtualPress.js";
import { createDigitCursor } from "./digits.js";
import { stepFrom } from "./spinRange.js";
import { createTyping, type Edit, type SpinSnapshot } from "./typing.js";

// A held button repeats at Qt's pace, in ms.
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 150;
const ACCELERATION = 7;
const MIN_INTERVAL = 10;

const SCRUB_PIXELS_A_STEP = 4;

export const withShift = (steps: number, { shiftKey }: { shiftKey: boolean }): number =>
  shiftKey ? steps * 10 : steps;

export type SpinActions = ReturnType<typeof createSpinActions>;

/** All that typing, stepping, pointers and callers can do to a spin box. */
export function createSpinActions(
  controller: Controller,
  now: () => SpinSnapshot,
  showEdit: (edit: Edit) => void,
) {
  const typing = createTyping(controller, now, showEdit);
  const digitCursor = createDigitCursor(now);
  let wasPressVirtual = false;
  const input = () => controlIn(controller.root()) as HTMLInputElement | undefined;

  /** Steps from the typed text, as Qt does, in a gesture that the caller ends. */
  function step(steps: number, reason: ChangeReason, size?: number) {
    if (!typing.commit()) return;
    typing.clear();
    const heading = { thumb: 0, direction: Math.sign(steps) };
    const [value = 0] = controller.latest(heading);
    controller.change([stepFrom(now(), value, steps, size)], reason, heading);
  }

  /** A step by a key or the wheel, which may be one of the digit at the caret. */
  function stepInField(
    field: HTMLInputElement,
    steps: number,
    pages: number,
    reason: ChangeReason,
  ) {
    const place = now().stepType === "digit" ? digitCursor.place(field) : undefined;
    step(steps + pages * (place === undefined ? now().pageSteps : 10), reason, place);
  }

  function stepBy(steps: number) {
    if (steps === 0 || isNaN(steps) || !typing.commit()) return;
    controller.commit();
    step(steps, "action");
    controller.commit();
  }

  function setValue(value: number | null) {
    if (value === null ? !now().allowEmpty : isNaN(value)) return;
    typing.clear();
    controller.set(value === null ? [] : [value], "action");
  }

  /** Follows a press that changes the value until it ends. Escape brings the first value back. */
  function hold(
    press: PressEvent,
    plan: Omit<PointerPlan, "onStart" | "onEnd"> & { onEnd?: () => void },
  ) {
    /** Undefined if the text in the field was refused, and the press does nothing. */
    let start: Values | undefined;
    let stopWatching: (() => void) | undefined;
    controller.onPress(press, {
      ...plan,
      onStart() {
        // For a finger, focus would bring up the on-screen keyboard.
        if (press.pointerType !== "touch") input()?.focus();
        if (!typing.commit()) return;
        controller.commit();
        start = controller.latest();
        stopWatching = controller.onOutsideChange((news) => {
          if (news === "takeover") start = controller.latest();
        });
      },
      onPoint(point) {
        if (start) plan.onPoint(point);
      },
      onEnd(isCancelled) {
        plan.onEnd?.();
        stopWatching?.();
        if (start && isCancelled && controller.gesture()) controller.change(start, "cancel");
        controller.commit();
      },
    });
  }

  /** A screen reader's click. Any other has had its step on the press. */
  function clickButton(click: MouseEvent, direction: number) {
    if (!wasPressVirtual && !isVirtualClick(click)) return;
    step(direction, "button");
    controller.commit();
  }

  function pressButton(press: PressEvent, direction: number) {
    wasPressVirtual = isVirtualPress(press.nativeEvent ?? {});
    let interval = REPEAT_INTERVAL;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function repeat(delay: number) {
      timer = setTimeout(() => repeat(interval), delay);
      if (now().accelerated) interval = Math.max(MIN_INTERVAL, interval - ACCELERATION);
      step(withShift(direction, press), "button");
    }
    hold(press, {
      axis: "none",
      holdDelay: REPEAT_DELAY,
      onPoint() {
        // A finger has already waited, to show that it is not scrolling.
        if (timer === undefined) repeat(press.pointerType === "touch" ? interval : REPEAT_DELAY);
      },
      onEnd: () => clearTimeout(timer),
    });
  }

  function scrub(press: PressEvent) {
    const forward = getComputedStyle(press.currentTarget).direction === "rtl" ? -1 : 1;
    /** How far the pointer had gone, in steps, at the last whole step. */
    let spent = 0;
    hold(press, {
      axis: "x",
      onPoint(point) {
        const steps = Math.trunc((point.right * forward) / SCRUB_PIXELS_A_STEP - spent);
        spent += steps;
        if (steps !== 0) step(withShift(steps, point), "pointer");
      },
    });
  }

  return {
    typing,
    digitCursor,
    input,
    step,
    stepInField,
    pressButton,
    clickButton,
    scrub,
    ref(element: Element | null) {
      controller.ref(element);
      if (element) watchReset(element, controller.cleanups, now().form, typing.clear);
    },
    forCallers: {
      setValue,
      stepBy,
      pageBy: (pages: number) => stepBy(pages * now().pageSteps),
      toMin: () => setValue(now().min),
      toMax: () => setValue(now().max),
    },
  };
}
