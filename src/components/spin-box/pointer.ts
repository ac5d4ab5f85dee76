import type { PressEvent } from "../../core/input/drag.js";
import { trackVirtualPress } from "../../core/input/virtualPress.js";
import type { PressHandlers } from "../../core/value/controlInput.js";
import type { SpinStore } from "./spinStore.js";

// A held button repeats at Qt's pace, in ms.
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 150;
const ACCELERATION = 7;
const MIN_INTERVAL = 10;

const SCRUB_PIXELS_PER_STEP = 4;

export const withShift = (steps: number, { shiftKey }: { shiftKey: boolean }): number =>
  shiftKey ? steps * 10 : steps;

/** Follows a press that steps the value until it ends. Escape brings the first value back. */
function followPress(
  { value, input, typing, getInput }: SpinStore,
  press: PressEvent,
  handlers: Omit<PressHandlers, "onEnd"> & { onEnd?: () => void },
) {
  input.onPointerDown(press, {
    ...handlers,
    prepare() {
      // For a finger, focus would bring up the on-screen keyboard.
      if (press.pointerType !== "touch") getInput()?.focus();
      if (!typing.commit()) return false;
      value.commit();
      return true;
    },
    onEnd(isCancelled, gesture) {
      handlers.onEnd?.();
      if (isCancelled) gesture.cancel();
      value.commit();
    },
  });
}

/** Steps once, and then repeats while the button is held. */
export function pressButton(store: SpinStore, press: PressEvent, direction: number) {
  trackVirtualPress(press);
  let interval = REPEAT_INTERVAL;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function repeat(delay: number) {
    timer = setTimeout(() => repeat(interval), delay);
    if (store.getProps().accelerated) interval = Math.max(MIN_INTERVAL, interval - ACCELERATION);
    store.step(withShift(direction, press), "button");
  }
  followPress(store, press, {
    axis: "none",
    holdDelay: REPEAT_DELAY,
    onPoint() {
      // A finger has already waited, to show that it is not scrolling.
      if (timer === undefined) repeat(press.pointerType === "touch" ? interval : REPEAT_DELAY);
    },
    onEnd: () => clearTimeout(timer),
  });
}

/** Steps as the label is dragged sideways. */
export function scrub(store: SpinStore, press: PressEvent) {
  const forward = getComputedStyle(press.currentTarget).direction === "rtl" ? -1 : 1;
  let stepsTaken = 0;
  followPress(store, press, {
    axis: "x",
    onPoint(point) {
      const steps = Math.trunc((point.right * forward) / SCRUB_PIXELS_PER_STEP - stepsTaken);
      stepsTaken += steps;
      if (steps !== 0) store.step(withShift(steps, point), "pointer");
    },
  });
}
