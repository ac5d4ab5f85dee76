import { safeCall } from "../../shared/safeCall.js";
import type { Store } from "../../shared/store.js";
import type { DragPoint, PointerOptions, PointerPoint, PressEvent } from "../input/drag.js";
import { controlIn } from "../input/focus.js";
import type { ControlInput } from "../value/controlInput.js";
import type { AnyValue, Values } from "../value/types.js";
import { withThumb } from "../value/values.js";
import type { ValueStore } from "../value/valueStore.js";
import type { Range } from "./range.js";
import { constrain, fromFraction, toFraction } from "./stops.js";
import type { GestureOptions } from "./types.js";

/** Says where on the track, from 0 to 1, a pointer puts the handle. NaN leaves it where it is. */
export type Locate = (point: DragPoint) => number;

/** For each thumb that a pointer holds, where it has been dragged to. */
export type DragPositions = Readonly<Record<number, number | undefined>>;

export type DragRange = Range & GestureOptions<AnyValue>;

/** Where a pointer puts one thumb, or all of them. */
export type DragTarget = { value: number; thumb?: number } | { values: Values };

export interface ThumbDragOptions extends PointerOptions {
  thumb: number;
  /**
   * Turns a point into a target, or into `undefined` for no move. If the parent or the range has just
   * moved the thumbs, `movedTo` gives their values, so that a relative drag can go on from there.
   */
  getTarget(
    point: PointerPoint,
    range: DragRange,
    movedTo: Values | undefined,
  ): DragTarget | undefined;
}

/** The share of its usual speed at which a drag moves while Shift is down. */
export const FINE_SPEED = 0.1;
/** A drag sticks to a detent within this many px of it. */
const DETENT_REACH = 5;

/** The value for a place on a track of `length` px: a detent nearby, or else the nearest stop. */
export function valueAt(
  range: DragRange,
  fraction: number,
  length: number,
  isFine: boolean,
): number {
  let reach = (isFine ? DETENT_REACH * FINE_SPEED : DETENT_REACH) / length;
  let value = fromFraction(range, fraction);
  for (const detent of (!range.choices && range.detents) || []) {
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
  dragged: DragPositions,
): Values {
  if (range.tracking ?? true) return values;
  return values.map((value, thumb) => constrain(range, dragged[thumb] ?? value));
}

/** Drags the thumbs of a dial or slider. Several fingers may each drag one. */
export function createThumbDrag(store: Store<DragRange>, value: ValueStore, input: ControlInput) {
  let dragged: DragPositions = {};
  const isTracking = () => store.getProps().tracking ?? true;

  function setPositions(thumbs: number[], positions: Values | undefined) {
    const changed = Object.fromEntries(thumbs.map((thumb) => [thumb, positions?.[thumb]]));
    dragged = { ...dragged, ...changed };
    store.notify();
  }

  function start(press: PressEvent, options: ThumbDragOptions) {
    if (dragged[options.thumb] !== undefined) return;
    let thumbs: number[] = [];
    let hasMoved = false;
    let wasMovedByParent = false;
    let lastRange = store.getProps();

    const getPositions = () => positionsOf(store.getProps(), value.getBase(), dragged);
    /** Undefined while this pointer drags all the thumbs. */
    const getOnlyThumb = () => (thumbs.length > 1 ? undefined : thumbs[0]);

    function grab(next: number[], initial: Values) {
      setPositions(thumbs, undefined);
      thumbs = next;
      setPositions(thumbs, initial);
      const focused = controlIn(value.root.get(), getOnlyThumb() ?? options.thumb);
      focused?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    }

    /** Among thumbs that lie on top of each other, it picks the one that is free to go this way. */
    function thumbsFor(target: DragTarget, initial: Values): number[] {
      if ("values" in target) return initial.map((_, thumb) => thumb);
      const from = initial[target.thumb ?? options.thumb] as number;
      return [target.value > from ? initial.lastIndexOf(from) : initial.indexOf(from)];
    }

    input.onPointerDown(press, {
      ...options,

      onStart(gesture) {
        grab([options.thumb], gesture.getInitial());
        safeCall(store.getProps().onPress);
      },

      onTakeover(gesture) {
        if (!isTracking()) return;
        wasMovedByParent = true;
        setPositions(thumbs, gesture.getInitial());
      },

      onPoint(point, gesture) {
        const range = store.getProps();
        const wasMoved =
          wasMovedByParent || range.min !== lastRange.min || range.max !== lastRange.max;
        const target = options.getTarget(point, range, wasMoved ? getPositions() : undefined);
        wasMovedByParent = false;
        lastRange = range;
        if (!target) return;
        if (!hasMoved) grab(thumbsFor(target, gesture.getInitial()), gesture.getInitial());
        const next =
          "values" in target
            ? target.values
            : withThumb(getPositions(), thumbs[0] as number, target.value, range.minGap);
        if (thumbs.every((thumb) => next[thumb] === dragged[thumb])) return;
        hasMoved = true;
        setPositions(thumbs, next);
        safeCall(range.onMove, value.source.toPublic(next));
        if (isTracking()) value.change(next, "pointer");
      },

      onEnd(isCancelled, gesture) {
        const [thumb, reached] = [getOnlyThumb(), getPositions()];
        setPositions(thumbs, undefined);
        if (isCancelled) {
          if (hasMoved) gesture.cancel(thumb);
        } else {
          if (hasMoved && !isTracking()) {
            const released =
              thumb === undefined
                ? reached
                : withThumb(value.getBase(), thumb, reached[thumb] as number);
            value.change(released, "pointer");
          }
          value.commit("pointer");
        }
        safeCall(store.getProps().onRelease);
      },
    });
  }

  return { start, getPositions: () => dragged };
}
