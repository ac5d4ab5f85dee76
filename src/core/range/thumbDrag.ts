import type { DragPoint, PointerPlan, PointerPoint, PressEvent } from "../input/drag.js";
import { controlIn } from "../input/focus.js";
import type { Controller } from "../value/controlInput.js";
import type { Values } from "../value/types.js";
import { withThumb } from "../value/values.js";
import type { Snapshot } from "../value/valueStore.js";
import { constrain, fromFraction, toFraction, type Range } from "./range.js";
import type { GestureOptions } from "./types.js";

/** Says where on the track, from 0 to 1, a pointer puts the handle. NaN leaves it where it is. */
export type Locate = (point: DragPoint) => number;

/** For each thumb that a pointer holds, where it has been dragged to. */
export type Held = Readonly<Record<number, number | undefined>>;

export type DragRange = Range & Pick<GestureOptions<never>, "detents">;

/** What a pointer asks for: a value for one thumb, or values for them all. */
export type Aim = { value: number; thumb?: number } | { values: Values };

export interface DragPlan extends Pick<PointerPlan, "surface" | "axis" | "isClickable"> {
  thumb: number;
  /**
   * Turns a point into an aim, or leaves the thumbs be. `displaced` gives their values when the
   * parent or the range has just moved them, so that a relative drag can go on from there.
   */
  aim(point: PointerPoint, range: DragRange, displaced: Values | undefined): Aim | undefined;
}

/** The share of its usual speed at which a drag moves while Shift is down. */
export const FINE = 0.1;
/** A drag sticks to a detent within this many px of it. */
const DETENT_REACH = 5;

/** The value for a place on a track of `length` px: a detent nearby, or else the nearest stop. */
export function valueAt(
  range: DragRange,
  fraction: number,
  length: number,
  isFine: boolean,
): number {
  let reach = (isFine ? DETENT_REACH * FINE : DETENT_REACH) / length;
  let value = fromFraction(range, fraction);
  for (const detent of range.detents ?? []) {
    const away = Math.abs(toFraction(range, detent) - fraction);
    if (detent >= range.min && detent <= range.max && away <= reach) {
      [value, reach] = [detent, away];
    }
  }
  return value;
}

/** Where the thumbs are drawn. They differ from the values only in a drag with `tracking` off. */
export function positionsOf(
  range: Range & { tracking?: boolean },
  values: Values,
  held: Held,
): Values {
  if (range.tracking ?? true) return values;
  return values.map((value, thumb) => constrain(range, held[thumb] ?? value));
}

/** Makes the function that drags a dial's or slider's thumbs. Several fingers may use it at once. */
export function createThumbDrag<V>(
  controller: Controller,
  now: () => Snapshot<V> & Range & GestureOptions<V>,
  showHeld: (held: Held) => void,
) {
  let held: Held = {};

  function hold(thumbs: number[], positions: Values | undefined) {
    held = { ...held, ...Object.fromEntries(thumbs.map((thumb) => [thumb, positions?.[thumb]])) };
    showHeld(held);
  }

  return function dragThumb(press: PressEvent, plan: DragPlan) {
    if (held[plan.thumb] !== undefined) return;
    let thumbs: number[] = [];
    let hasMoved = false;
    /** The values to which a cancel goes back. */
    let start: Values = [];
    let isDisplaced = false;
    let { min, max } = now();
    let stopWatching: (() => void) | undefined;

    const isTracking = () => now().tracking ?? true;
    const positions = () => positionsOf(now(), controller.latest(), held);
    const withOurs = (ours: Held | Values) =>
      thumbs.length > 1
        ? start.map((value, thumb) => ours[thumb] ?? value)
        : withThumb(controller.latest(), thumbs[0] as number, ours[thumbs[0] as number] as number);

    function take(taken: number[]) {
      hold(thumbs, undefined);
      thumbs = taken;
      hold(thumbs, start);
      const focused = controlIn(controller.root(), taken.length > 1 ? plan.thumb : taken[0]);
      focused?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    }

    /** Of thumbs that lie on one another, it is the one that is free to go this way. */
    function thumbsFor(aim: Aim): number[] {
      if ("values" in aim) return start.map((_, thumb) => thumb);
      const from = start[aim.thumb ?? plan.thumb] as number;
      return [aim.value > from ? start.lastIndexOf(from) : start.indexOf(from)];
    }

    function onStart() {
      start = controller.latest();
      take([plan.thumb]);
      stopWatching = controller.onOutsideChange((news) => {
        if (news !== "takeover") return;
        start = controller.latest();
        if (!isTracking()) return;
        isDisplaced = true;
        hold(thumbs, start);
      });
      now().onPress?.();
    }

    function onPoint(point: PointerPoint) {
      const range = now();
      if (controller.isLocked()) return;
      isDisplaced ||= range.min !== min || range.max !== max;
      const aim = plan.aim(point, range, isDisplaced ? positions() : undefined);
      [isDisplaced, min, max] = [false, range.min, range.max];
      if (!aim) return;
      if (!hasMoved) take(thumbsFor(aim));
      const next =
        "values" in aim
          ? aim.values
          : withThumb(positions(), thumbs[0] as number, aim.value, range.minGap);
      if (thumbs.every((thumb) => next[thumb] === held[thumb])) return;
      hasMoved = true;
      hold(thumbs, next);
      range.onMove?.(range.present(next));
      if (isTracking()) controller.change(next, "pointer");
    }

    function onEnd(isCancelled: boolean) {
      const reached = held;
      stopWatching?.();
      hold(thumbs, undefined);
      if (isCancelled) {
        if (hasMoved) controller.change(withOurs(start), "cancel");
      } else {
        if (hasMoved && !isTracking()) controller.change(withOurs(reached), "pointer");
        controller.commit("pointer");
      }
      now().onRelease?.();
    }

    controller.onPress(press, { ...plan, onStart, onPoint, onEnd });
  };
}
