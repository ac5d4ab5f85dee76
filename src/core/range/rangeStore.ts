import { asMotionValue } from "../../shared/liveValue.js";
import { safeCall } from "../../shared/safeCall.js";
import type { Store } from "../../shared/store.js";
import type { PressEvent } from "../input/drag.js";
import { watchExternalLabels } from "../input/externalLabels.js";
import { controlIn } from "../input/focus.js";
import type { LabellingOptions } from "../labelling/options.js";
import { createControlInput, type KeyEvent } from "../value/controlInput.js";
import type { ChangeReason } from "../value/types.js";
import { withThumb } from "../value/values.js";
import type { ValueProps, ValueRules } from "../value/valueSource.js";
import { createValueStore } from "../value/valueStore.js";
import type { Range } from "./range.js";
import { constrain, initialValue, moveFrom, pressesInPage, snap } from "./stops.js";
import { createThumbDrag, valueAt, type DragRange, type Locate } from "./thumbDrag.js";

const STEPS_PER_NOTCH = 3;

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

/** The props of a dial or slider, with its range made valid. */
export type RangeProps = DragRange &
  ValueProps &
  LabellingOptions & { id?: string; autoFocus?: boolean; reading?: unknown };

export type RangeStore = ReturnType<typeof createRangeStore>;

const RULES: ValueRules<RangeProps> = { constrain, fallback: initialValue };

/** The state of a dial or slider, and all that keys, the wheel, pointers and callers can do to it. */
export function createRangeStore(store: Store<RangeProps>) {
  const { getProps } = store;
  const value = createValueStore(store, RULES);
  const input = createControlInput(value);
  const drag = createThumbDrag(store, value, input);
  const getExternalLabelIds = watchExternalLabels(store, value.root.get);

  store.watch(
    (props) => asMotionValue(props.reading),
    (reading) => reading.on("change", store.notify),
  );

  // Only once, so that a control that Suspense hides and shows does not take the focus back.
  let needsFocus = getProps().autoFocus;
  store.onRender(() => {
    if (needsFocus) controlIn(value.root.get())?.focus();
    needsFocus = false;
  });

  const withValue = (thumb: number, target: number) =>
    withThumb(value.getBase(), thumb, target, getProps().minGap);

  /** Steps a thumb, in a gesture that the caller ends. */
  function step(thumb: number, presses: number, reason: ChangeReason) {
    const range = getProps();
    const direction = { thumb, sign: Math.sign(presses) };
    const base = value.getBase(direction);
    const from = base[thumb];
    if (from === undefined) return;
    const moved = moveFrom(range, from, presses);
    // A caller may pass a fraction of a step, which would land between two stops.
    const target = Number.isInteger(presses) ? moved : snap(range, moved);
    value.change(withThumb(base, thumb, target, range.minGap), reason, direction);
  }

  const stepByUser = (thumb: number, presses: number, reason: ChangeReason) =>
    step(thumb, getProps().invertedControls ? -presses : presses, reason);

  function setValue(target: number, thumb = 0, reason: ChangeReason = "action") {
    const stop = snap(getProps(), target);
    if (!isNaN(target) && isFinite(stop)) value.set(withValue(thumb, stop), reason);
  }

  function stepBy(steps: number, thumb = 0) {
    if (steps === 0 || isNaN(steps)) return;
    value.commit();
    step(thumb, steps, "action");
    value.commit();
  }

  function startDrag(press: PressEvent, locate: Locate, thumb = 0) {
    drag.start(press, {
      thumb,
      getTarget(point, range) {
        const fraction = safeCall(locate, point) ?? NaN;
        if (isNaN(fraction)) return undefined;
        return { value: valueAt(range, fraction, Math.max(point.width, point.height), false) };
      },
    });
  }

  function onKeyDown(event: KeyEvent, thumb: number) {
    const range = getProps();
    const presses = pressesFor(event, range);
    if (presses !== undefined) {
      input.onKeyDown(event, () => stepByUser(thumb, presses, "keyboard"));
    } else if (event.key === "Home" || event.key === "End") {
      const end = snap(range, event.key === "Home" ? range.min : range.max);
      input.onKeyDown(
        event,
        () => isFinite(end) && value.change(withValue(thumb, end), "keyboard"),
      );
    }
  }

  function onFocus({ currentTarget }: { currentTarget: Element }, thumb: number) {
    input.onFocus(currentTarget, (notches) => {
      const stepsPerNotch = Math.min(STEPS_PER_NOTCH, pressesInPage(getProps()));
      stepByUser(thumb, notches * stepsPerNotch, "wheel");
    });
  }

  return {
    value,
    input,
    drag,
    getExternalLabelIds,
    onKeyDown,
    onFocus,
    /** The public actions, which keep their identity. */
    actions: {
      setValue,
      stepBy,
      pageBy: (pages: number, thumb?: number) => stepBy(pages * pressesInPage(getProps()), thumb),
      // These two take no thumb, so that they can be passed straight to `onClick`.
      toMin: () => setValue(getProps().min),
      toMax: () => setValue(getProps().max, value.source.get().length - 1),
      startDrag,
    },
  };
}
