import { followPointer, type DragPoint, type PressEvent } from "./drag.js";
import { fromFraction, snap, stepFrom, type Range } from "./range.js";
import type { ChangeReason, GestureOptions, Values } from "./types.js";
import type { ValueSnapshot, ValueStore } from "./valueStore.js";
import { withThumb } from "./values.js";

/** Says where on the track, from 0 to 1, a pointer puts the handle. NaN leaves it where it is. */
export type Locate = (point: DragPoint) => number;

/** For each thumb that a pointer holds, where it has been dragged to. */
export type Held = Readonly<Record<number, number | undefined>>;

export interface RangeContext<V> {
  range: Range;
  gestures: GestureOptions<V>;
  setHeld(held: Held): void;
}

interface KeyEvent {
  key: string;
  code: string;
  repeat: boolean;
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  defaultPrevented: boolean;
  currentTarget: Element;
  preventDefault(): void;
}

const STEPS_IN_A_NOTCH = 3;

export const positionsOf = (values: Values, held: Held, tracking = true): Values =>
  tracking ? values : values.map((value, thumb) => held[thumb] ?? value);

/** All that keys, the wheel, pointers and callers can do to a dial or a slider. */
export function createRangeActions<V>(
  store: ValueStore,
  latest: { readonly current: ValueSnapshot<V> & RangeContext<V> },
) {
  let held: Held = {};
  let focusedThumb = 0;

  const valueOf = (thumb: number) => latest.current.values[thumb] ?? latest.current.range.min;
  const moved = (thumb: number, value: number) => withThumb(latest.current.values, thumb, value);
  const stepped = (thumb: number, steps: number) =>
    stepFrom(latest.current.range, valueOf(thumb), steps);
  const sense = () => (latest.current.gestures.invertedControls ? -1 : 1);
  const positions = () =>
    positionsOf(latest.current.values, held, latest.current.gestures.tracking);
  const hold = (changes: Held) => latest.current.setHeld((held = { ...held, ...changes }));

  function setValue(value: number, thumb = 0, reason: ChangeReason = "action") {
    if (!Number.isNaN(value)) store.set(moved(thumb, snap(latest.current.range, value)), reason);
  }

  function stepBy(steps: number, thumb = 0) {
    if (Math.trunc(steps)) setValue(stepped(thumb, Math.trunc(steps)), thumb);
  }

  function focusThumb(thumb: number) {
    const root = store.root();
    const element = (root?.querySelectorAll("[role=slider]")[thumb] ?? root) as HTMLElement | null;
    element?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  }

  function keyDown(event: KeyEvent, thumb: number) {
    if (
      event.defaultPrevented ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      store.isLocked()
    )
      return;
    const { min, max, pageSteps } = latest.current.range;
    const right = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
    const steps = {
      ArrowUp: 1,
      ArrowDown: -1,
      ArrowRight: right,
      ArrowLeft: -right,
      PageUp: pageSteps,
      PageDown: -pageSteps,
    }[event.key];
    const target = steps ? stepped(thumb, steps * sense()) : { Home: min, End: max }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    store.pressKey(event, () => store.change(moved(thumb, target), "keyboard"));
  }

  function startDrag(press: PressEvent, locate: Locate, thumb = 0) {
    if (press.button || held[thumb] !== undefined || store.isLocked()) return;
    // Keeps the browser from selecting text, and from moving the focus after we have.
    press.preventDefault();
    store.commit();
    focusThumb(thumb);
    const start = valueOf(thumb);
    let position = start;
    let hasMoved = false;
    hold({ [thumb]: start });
    latest.current.gestures.onPress?.();

    const stop = followPointer(press, {
      onPoint(point) {
        const { range, gestures, present } = latest.current;
        const fraction = locate(point);
        if (Number.isNaN(fraction) || store.isLocked()) return;
        const target = fromFraction(range, fraction);
        // Of thumbs that lie on one another, the first move takes the one that is free to go.
        const way = Math.sign(target - start);
        while (
          way &&
          !hasMoved &&
          positions()[thumb + way] === start &&
          held[thumb + way] === undefined
        ) {
          hold({ [thumb]: undefined, [(thumb += way)]: start });
          focusThumb(thumb);
        }
        const next = withThumb(positions(), thumb, target);
        if (next[thumb] === position) return;
        position = next[thumb] ?? position;
        hasMoved = true;
        hold({ [thumb]: position });
        gestures.onMove?.(present(next));
        if (gestures.tracking ?? true) store.change(next, "pointer");
      },
      onEnd(cancelled) {
        store.cleanups.delete(stop);
        hold({ [thumb]: undefined });
        if (cancelled) store.cancel(moved(thumb, start));
        else {
          if (hasMoved) store.change(moved(thumb, position), "pointer");
          store.commit("pointer");
        }
        latest.current.gestures.onRelease?.();
      },
    });
    store.cleanups.add(stop);
  }

  return {
    keyDown,
    turnWheel(notches: number) {
      const steps = notches * sense() * Math.min(STEPS_IN_A_NOTCH, latest.current.range.pageSteps);
      store.change(moved(focusedThumb, stepped(focusedThumb, steps)), "wheel");
    },
    focus(thumb: number) {
      focusedThumb = thumb;
      store.focus();
    },
    forCallers: {
      setValue,
      stepBy,
      pageBy: (pages: number, thumb?: number) =>
        stepBy(pages * latest.current.range.pageSteps, thumb),
      // These two take no thumb, so that they can be passed straight to `onClick`.
      toMin: () => setValue(latest.current.range.min),
      toMax: () => setValue(latest.current.range.max, latest.current.values.length - 1),
      startDrag,
    },
  };
}
