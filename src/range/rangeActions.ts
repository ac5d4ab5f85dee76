import { followPointer, type DragPoint, type PressEvent } from "./drag.js";
import { fromFraction, snap, stepFrom, type Range } from "./range.js";
import type { ChangeReason, GestureOptions, Values } from "./types.js";
import type { KeyEvent, Snapshot, ValueStore } from "./valueStore.js";
import { withThumb } from "./values.js";

/** Says where on the track, from 0 to 1, a pointer puts the handle. NaN leaves it where it is. */
export type Locate = (point: DragPoint) => number;

/** For each thumb that a pointer holds, where it has been dragged to. */
export type Held = Readonly<Record<number, number | undefined>>;

const STEPS_IN_A_NOTCH = 3;

export const positionsOf = (values: Values, held: Held, tracking = true): Values =>
  tracking ? values : values.map((value, thumb) => held[thumb] ?? value);

/** All that keys, the wheel, pointers and callers can do to a dial or a slider. */
export function createRangeActions<V>(
  store: ValueStore,
  now: () => Snapshot<V> & Range & GestureOptions<V>,
  setHeld: (held: Held) => void,
) {
  let held: Held = {};

  const valueOf = (thumb: number) => now().values[thumb] as number;
  const moved = (thumb: number, value: number) => withThumb(now().values, thumb, value);
  const stepped = (thumb: number, steps: number) =>
    stepFrom(now(), valueOf(thumb), now().invertedControls ? -steps : steps);
  const hold = (thumb: number, position?: number) =>
    setHeld((held = { ...held, [thumb]: position }));

  function setValue(value: number, thumb = 0, reason: ChangeReason = "action") {
    if (!isNaN(value)) store.set(moved(thumb, snap(now(), value)), reason);
  }

  function stepBy(steps: number, thumb = 0) {
    if (steps) setValue(stepFrom(now(), valueOf(thumb), steps), thumb);
  }

  function grab(thumb: number) {
    const root = store.root();
    const handle = (root?.querySelectorAll("[role=slider]")[thumb] ?? root) as HTMLElement | null;
    handle?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    hold(thumb, valueOf(thumb));
  }

  function startDrag(press: PressEvent, locate: Locate, thumb = 0) {
    if (press.button || held[thumb] !== undefined || store.isLocked()) return;
    const start = valueOf(thumb);
    /** Where the drag has taken the thumb, once it has moved it. */
    let position: number | undefined;
    store.commit();
    grab(thumb);
    now().onPress?.();

    function onPoint(point: DragPoint) {
      const { values, tracking = true } = now();
      const fraction = locate(point);
      if (isNaN(fraction) || store.isLocked()) return;
      const target = fromFraction(now(), fraction);
      if (position === undefined) {
        // Of thumbs that lie on one another, take the one that is free to go this way.
        hold(thumb);
        grab((thumb = target > start ? values.lastIndexOf(start) : values.indexOf(start)));
      }
      const next = withThumb(positionsOf(values, held, tracking), thumb, target);
      if (next[thumb] === held[thumb]) return;
      hold(thumb, (position = next[thumb]));
      now().onMove?.(now().present(next));
      if (tracking) store.change(next, "pointer");
    }

    followPointer(press, store.cleanups, onPoint, (cancelled) => {
      hold(thumb);
      if (position !== undefined)
        store.change(moved(thumb, cancelled ? start : position), cancelled ? "cancel" : "pointer");
      if (!cancelled) store.commit("pointer");
      now().onRelease?.();
    });
  }

  /** The handlers for a thumb's element. */
  const handlers = (thumb: number) => ({
    onKeyDown(event: KeyEvent) {
      const { min, max, pageSteps } = now();
      const right = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
      const steps = {
        ArrowUp: 1,
        ArrowDown: -1,
        ArrowRight: right,
        ArrowLeft: -right,
        PageUp: pageSteps,
        PageDown: -pageSteps,
      }[event.key];
      const target = steps ? stepped(thumb, steps) : { Home: min, End: max }[event.key];
      if (target !== undefined)
        store.onKeyDown(event, () => store.change(moved(thumb, target), "keyboard"));
    },
    onFocus: (event: { currentTarget: Element }) =>
      store.onFocus(event.currentTarget, (notches) =>
        store.change(
          moved(thumb, stepped(thumb, notches * Math.min(STEPS_IN_A_NOTCH, now().pageSteps))),
          "wheel",
        ),
      ),
    onKeyUp: store.onKeyUp,
    onBlur: store.onBlur,
  });

  const actions = {
    setValue,
    stepBy,
    pageBy: (pages: number, thumb?: number) => stepBy(pages * now().pageSteps, thumb),
    // These two take no thumb, so that they can be passed straight to `onClick`.
    toMin: () => setValue(now().min),
    toMax: () => setValue(now().max, now().values.length - 1),
    startDrag,
  };
  return [actions, handlers] as const;
}
