import type { PressEvent } from "../input/drag.js";
import type { Controller, KeyEvent } from "../value/controlInput.js";
import type { ChangeReason, Values } from "../value/types.js";
import { withThumb } from "../value/values.js";
import type { Snapshot } from "../value/valueStore.js";
import { moveFrom, pressesInPage, snap, type Range } from "./range.js";
import { createThumbDrag, valueAt, type Held, type Locate } from "./thumbDrag.js";
import type { GestureOptions } from "./types.js";

const STEPS_IN_A_NOTCH = 3;

/** How many presses of Up a key stands for, if it is one that steps. */
function pressesFor({ key, currentTarget }: KeyEvent, range: Range): number | undefined {
  const rightward = () => (getComputedStyle(currentTarget).direction === "rtl" ? -1 : 1);
  switch (key) {
    case "ArrowUp":
      return 1;
    case "ArrowDown":
      return -1;
    case "ArrowRight":
      return rightward();
    case "ArrowLeft":
      return -rightward();
    case "PageUp":
      return pressesInPage(range);
    case "PageDown":
      return -pressesInPage(range);
  }
}

/** All that keys, the wheel, pointers and callers can do to a dial or a slider. */
export function createRangeActions<V>(
  controller: Controller,
  now: () => Snapshot<V> & Range & GestureOptions<V>,
  showHeld: (held: Held) => void,
) {
  const dragThumb = createThumbDrag(controller, now, showHeld);

  const withValue = (thumb: number, value: number) =>
    withThumb(controller.latest(), thumb, value, now().minGap);

  /** Steps a thumb, in a gesture that the caller ends. */
  function step(thumb: number, presses: number, reason: ChangeReason) {
    const heading = { thumb, direction: Math.sign(presses) };
    const from = controller.latest(heading);
    const value = from[thumb];
    if (value === undefined) return;
    // A fraction of a step would leave the stops.
    const target = snap(now(), moveFrom(now(), value, presses));
    controller.change(withThumb(from, thumb, target, now().minGap), reason, heading);
  }

  const stepByUser = (thumb: number, presses: number, reason: ChangeReason) =>
    step(thumb, now().invertedControls ? -presses : presses, reason);

  function setValue(value: number, thumb = 0, reason: ChangeReason = "action") {
    if (!isNaN(value)) controller.set(withValue(thumb, snap(now(), value)), reason);
  }

  function stepBy(steps: number, thumb = 0) {
    if (steps === 0 || isNaN(steps)) return;
    controller.commit();
    step(thumb, steps, "action");
    controller.commit();
  }

  function startDrag(press: PressEvent, locate: Locate, thumb = 0) {
    dragThumb(press, {
      thumb,
      aim(point, range) {
        const fraction = locate(point);
        if (isNaN(fraction)) return undefined;
        return { value: valueAt(range, fraction, Math.max(point.width, point.height), false) };
      },
    });
  }

  /** The handlers for a thumb's element. */
  const handlers = (thumb: number) => ({
    onKeyDown(event: KeyEvent) {
      const presses = pressesFor(event, now());
      if (presses !== undefined) {
        controller.onKeyDown(event, () => stepByUser(thumb, presses, "keyboard"));
      } else if (event.key === "Home" || event.key === "End") {
        const end = event.key === "Home" ? now().min : now().max;
        controller.onKeyDown(event, () => controller.change(withValue(thumb, end), "keyboard"));
      }
    },
    onFocus: (event: { currentTarget: Element }) =>
      controller.onFocus(event.currentTarget, (notches) =>
        stepByUser(thumb, notches * Math.min(STEPS_IN_A_NOTCH, pressesInPage(now())), "wheel"),
      ),
    onKeyUp: controller.onKeyUp,
    onBlur: controller.onBlur,
  });

  return {
    handlers,
    dragThumb,
    resetThumbs: (values: Values) =>
      controller.set(
        [...values].sort((a, b) => a - b),
        "reset",
      ),
    forCallers: {
      setValue,
      stepBy,
      pageBy: (pages: number, thumb?: number) => stepBy(pages * pressesInPage(now()), thumb),
      // These two take no thumb, so that they can be passed straight to `onClick`.
      toMin: () => setValue(now().min),
      toMax: () => setValue(now().max, now().values.length - 1),
      startDrag,
    },
  };
}
