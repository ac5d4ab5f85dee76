import { asMotionValue, currentValue, isMotionValue } from "../../shared/liveValue.js";
import { safeCall } from "../../shared/safeCall.js";
import type { Store } from "../../shared/store.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { CONTINUE_WITHIN, createPendingChanges, type UpdateKind } from "./pendingChanges.js";
import type { AnyValue, ValueOptions, Values } from "./types.js";
import { sameValues, toValues } from "./values.js";

export type ValueProps = ValueOptions<AnyValue>;

/** How one kind of control makes its values valid. */
export interface ValueRules<Props> {
  /** Stands in for a missing or bad number. It is `null` for a control that may be empty. */
  fallback(props: Props): number | null;
  /** Pulls a value inside the range. */
  constrain(props: Props, value: number): number;
}

type ParentListener = (kind: Exclude<UpdateKind, "echo">, previous: Values) => void;

/**
 * Holds a control's value, or follows the prop or MotionValue that holds it. It tells a parent's echo
 * of a change from a value of the parent's own.
 */
export function createValueSource<Props extends ValueProps>(
  store: Store<Props>,
  rules: ValueRules<Props>,
) {
  const pending = createPendingChanges();
  const listeners = new Set<ParentListener>();
  /** The value while uncontrolled. While controlled, it is the last value that was shown. */
  let ownValues = getDefaults();
  let knownValues: Values | undefined;
  let wasControlled = false;
  let restTimer: ReturnType<typeof setTimeout> | undefined;

  function constrain(values: Values, props = store.getProps()): Values {
    return values.map((value) => rules.constrain(props, value));
  }

  function getDefaults(props = store.getProps()): Values {
    return constrain(toValues("defaultValue", props.defaultValue, rules.fallback(props)), props);
  }

  function getUnconstrained(props = store.getProps()): Values {
    const value = currentValue(props.value);
    return value === undefined ? ownValues : toValues("value", value, rules.fallback(props));
  }

  /** The values to show. A render passes its own props, which the store does not have yet. */
  const get = (props = store.getProps()) => constrain(getUnconstrained(props), props);

  /** Gives values the shape in which the caller passed them: a list, a number or `null`. */
  function toPublic(values: Values, { value, defaultValue } = store.getProps()): AnyValue {
    const isList = Array.isArray(currentValue(value) ?? defaultValue) || values.length > 1;
    return isList ? values : (values[0] ?? null);
  }

  function reconcile() {
    const [known, given] = [knownValues, getUnconstrained()];
    if (pending.isEnRoute(given)) return;
    knownValues = given;
    if (!known || sameValues(known, given)) return;
    // Both are seen through the present range, so that a change of range is not an update.
    const [previous, values] = [constrain(known), constrain(given)];
    if (sameValues(previous, values)) return;
    const kind = pending.reconcile((reported) => sameValues(constrain(reported), values));
    if (kind !== "echo") listeners.forEach((listener) => listener(kind, previous));
  }

  /** A spring does not say when it stops, and the app may have sent it somewhere else. */
  function waitForRest() {
    clearTimeout(restTimer);
    if (!pending.isAnimating()) return;
    restTimer = setTimeout(() => {
      pending.onRest();
      reconcile();
      store.notify();
    }, CONTINUE_WITHIN);
  }

  store.watch(
    (props) => asMotionValue(props.value),
    (motionValue) => {
      const unsubscribe = motionValue.on("change", () => {
        reconcile();
        waitForRest();
        store.notify();
      });
      return () => {
        unsubscribe();
        clearTimeout(restTimer);
        pending.onRest();
      };
    },
  );

  store.onRender(() => {
    const isControlled = currentValue(store.getProps().value) !== undefined;
    if (HAS_ENV && process.env.NODE_ENV !== "production" && wasControlled && !isControlled) {
      warnOnce(
        "`value` has become undefined, so the control keeps its last value and is no longer " +
          "controlled. Pass a number, or null to a spin box with `allowEmpty`.",
      );
    }
    wasControlled = isControlled;
    // As in Qt, a value that a narrower range has pulled in stays there when the range widens.
    ownValues = get();
    reconcile();
    pending.onRender();
  });

  return {
    pending,
    get,
    getDefaults,
    constrain,
    toPublic,

    /** Stores new values, or sends them to the MotionValue. A plain `value` prop is the parent's to set. */
    set(values: Values) {
      const { value } = store.getProps();
      pending.onReport(values);
      if (currentValue(value) === undefined) ownValues = values;
      if (isMotionValue(value)) {
        safeCall(() => value.set(toPublic(values)));
        if (pending.getLast()) pending.onAnimate(getUnconstrained(), values);
        waitForRest();
      }
      store.notify();
    },

    /** Calls `listener` when the parent gives a value that was never reported. */
    onParentChange(listener: ParentListener): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
