import { stopAnimation } from "../../shared/liveValue.js";
import { safeCall } from "../../shared/safeCall.js";
import type { Store } from "../../shared/store.js";
import { inDisabledFieldset } from "./form.js";
import type { Direction } from "./pendingChanges.js";
import { createRootElement } from "./rootElement.js";
import type { ChangeReason, Values } from "./types.js";
import { sameValues } from "./values.js";
import { createValueSource, type ValueProps, type ValueRules } from "./valueSource.js";

export type ValueStore = ReturnType<typeof createValueStore<never>>;

function directionBetween(from: Values, to: Values): Direction {
  const moved = to.findIndex((value, thumb) => value !== from[thumb]);
  const thumb = Math.max(0, moved);
  return { thumb, sign: Math.sign((to[thumb] ?? 0) - (from[thumb] ?? 0)) };
}

/** Reports a control's changes. Every change opens or continues a gesture, which `commit` ends. */
export function createValueStore<Props extends ValueProps>(
  store: Store<Props>,
  rules: ValueRules<Props>,
) {
  const source = createValueSource(store, rules);
  const { pending, constrain, toPublic } = source;
  const root = createRootElement(store, reset);
  /** The open gesture. It has no `reported` values once the parent has taken over. */
  let gesture: { reason: ChangeReason; reported?: Values } | undefined;
  let changeCount = 0;
  let pointersDown = 0;
  let isActive = false;

  function isLocked(): boolean {
    const { disabled, readOnly } = store.getProps();
    return !!disabled || !!readOnly || inDisabledFieldset(root.get());
  }

  /** Calls and resets come from the app, so they work on a control that the user cannot change. */
  const isAllowed = (reason: ChangeReason) =>
    reason === "action" || reason === "reset" || !isLocked();

  /** The values that input starts from: the last ones reported, if the input continues them. */
  function getBase(direction?: Direction): Values {
    const last = pending.getLast();
    return last && (gesture || pending.continuesInput(direction)) ? constrain(last) : source.get();
  }

  /** Stops the app's animation of the value, but not a spring that is following the user's input. */
  const interrupt = () => !pending.isAnimating() && stopAnimation(store.getProps().value);

  /** Tells the app when a gesture starts or ends. Deriving both from the state keeps them in pairs. */
  function updateActive() {
    if (isActive === (gesture !== undefined || (pointersDown > 0 && !isLocked()))) return;
    isActive = !isActive;
    safeCall(isActive ? store.getProps().onGestureStart : store.getProps().onGestureEnd);
  }

  function closeGesture() {
    gesture = undefined;
    updateActive();
  }

  function report(values: Values, reason: ChangeReason) {
    gesture = { reason, reported: values };
    updateActive();
    changeCount++;
    source.set(values);
    safeCall(store.getProps().onValueChange, toPublic(values), { reason });
  }

  /**
   * Reports values, if they differ. Steps pass their direction, because it cannot be inferred when the
   * value wraps from max to min.
   */
  function change(target: Values, reason: ChangeReason, direction?: Direction) {
    if (isAllowed(reason)) {
      const values = constrain(target);
      // The parent may end up with its own value or the last report, so a change from either counts.
      const isNew =
        interrupt() ||
        !sameValues(values, getBase(direction)) ||
        !sameValues(values, constrain(pending.getLast() ?? source.get()));
      pending.onInput(direction ?? (isNew ? directionBetween(source.get(), values) : undefined));
      if (isNew) report(values, reason);
      // Only a render shows whether the parent has answered by now.
      else if (pending.getLast()) store.notify();
    }
    if (reason === "cancel") closeGesture();
  }

  /** Ends the open gesture. Given a reason, it commits even if nothing has changed. */
  function commit(reason = gesture?.reason) {
    if (reason === undefined || !isAllowed(reason)) return closeGesture();
    const last = gesture?.reported ?? getBase();
    const values = constrain(last);
    // If the range has narrowed, the parent must first be told of the value that is committed.
    if (!sameValues(values, last)) report(values, reason);
    gesture = undefined;
    safeCall(store.getProps().onValueCommit, toPublic(values), { reason });
    updateActive();
  }

  /** A whole gesture in one call. */
  function set(values: Values, reason: ChangeReason, direction?: Direction) {
    commit();
    change(values, reason, direction);
    commit();
  }

  function reset() {
    const { value, defaultValue } = store.getProps();
    // As with a native input, a controlled value outlasts a reset, unless it has a `defaultValue`.
    if (value === undefined || defaultValue !== undefined) set(source.getDefaults(), "reset");
  }

  source.onParentChange((kind) => {
    if (kind === "takeover" && gesture) gesture.reported = undefined;
  });
  store.onRender(() => {
    if (isActive && isLocked()) closeGesture();
  });

  return {
    source,
    root,
    isLocked,
    getBase,
    interrupt,
    change,
    commit,
    set,
    getGestureReason: () => gesture?.reason,
    getChangeCount: () => changeCount,
    isPointerDown: () => pointersDown > 0,
    /** Counts a pointer that goes down (1) or comes up (-1). */
    countPointer(change: 1 | -1) {
      pointersDown += change;
      updateActive();
    },
  };
}
