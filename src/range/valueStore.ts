import { isLive } from "../shared/liveValue.js";
import { inDisabledFieldset, watchFieldsets, watchReset } from "./form.js";
import type { ChangeReason, ValueOptions, Values } from "./types.js";
import { sameValues } from "./values.js";
import { followWheel } from "./wheel.js";

/** What the last render knew. */
export interface ValueSnapshot<V> {
  options: ValueOptions<V>;
  /** The values on screen. A change writes here too, so that two changes in one event add up. */
  values: Values;
  /** The values after a form reset. */
  defaults: Values;
  /** Gives values the shape in which the caller passed them. */
  present(values: Values): V;
}

export interface ValueEffects {
  setValues(values: Values): void;
  setFieldsetDisabled(disabled: boolean): void;
}

/** What a kind of control adds to the store. */
export interface ValueBehaviour {
  turnWheel(notches: number): void;
  onReset?(): void;
}

export type ValueStore = ReturnType<typeof createValueStore>;

/**
 * Reports a control's changes and commits, and ties it to its form and to the wheel. Every change
 * opens or continues a gesture, which `commit` or `cancel` ends.
 */
export function createValueStore<V>(
  latest: { readonly current: ValueSnapshot<V> },
  effects: ValueEffects,
  behaviour: ValueBehaviour,
) {
  let root: Element | null = null;
  let gesture: { values: Values; reason: ChangeReason } | undefined;
  let stopWheel: (() => void) | undefined;
  /** Run when the element goes away: its watchers, and any drag or timer that is under way. */
  const cleanups = new Set<(() => void) | undefined>();

  function isLocked(): boolean {
    const { disabled, readOnly } = latest.current.options;
    return !!(disabled || readOnly || (root && inDisabledFieldset(root)));
  }

  function change(values: Values, reason: ChangeReason) {
    const { options, present } = latest.current;
    // A parent may be slow to show a value, so within a gesture compare with the last one reported.
    if (sameValues(values, (gesture ?? latest.current).values)) return;
    gesture = { values, reason };
    latest.current.values = values;
    // Also when controlled: the render that follows puts back a value that the parent refuses.
    effects.setValues(values);
    if (isLive(options.value)) options.value.set(present(values));
    options.onValueChange?.(present(values), { reason });
  }

  /** Ends the gesture, if there is one. With a reason, it commits even if nothing has changed. */
  function commit(reason = gesture?.reason) {
    const { options, present } = latest.current;
    const { values } = gesture ?? latest.current;
    gesture = undefined;
    if (reason) options.onValueCommit?.(present(values), { reason });
  }

  /** A whole gesture in one call. */
  function set(values: Values, reason: ChangeReason) {
    commit();
    change(values, reason);
    commit();
  }

  function reset() {
    const { options, defaults } = latest.current;
    behaviour.onReset?.();
    // As with a native input, a controlled value outlasts a reset, unless it names one to go back to.
    if (options.value === undefined || options.defaultValue !== undefined) set(defaults, "reset");
  }

  /** Ends the gesture, if it is of this kind. */
  const finish = (reason: ChangeReason) => gesture?.reason === reason && commit();

  function focus() {
    if (root) stopWheel ??= followWheel(root, behaviour.turnWheel, () => finish("wheel"), isLocked);
  }

  function blur() {
    stopWheel?.();
    stopWheel = undefined;
    // A drag goes on when a second finger takes the focus to another control.
    if (gesture?.reason !== "pointer") commit();
  }

  return {
    isLocked,
    change,
    commit,
    finish,
    set,
    focus,
    blur,
    cleanups,
    root: () => root,

    cancel(values: Values) {
      change(values, "cancel");
      gesture = undefined;
    },

    /** Makes a key's change, as part of a gesture that lasts until the key comes up. */
    pressKey(event: { repeat: boolean; code: string }, makeChange: () => void) {
      if (!event.repeat) finish("keyboard");
      makeChange();
      // A touch screen reader sends a key with no code, and may never release it.
      if (!event.code) finish("keyboard");
    },

    attach(element: Element | null) {
      root = element;
      if (element) {
        cleanups.add(
          watchFieldsets(element, () => effects.setFieldsetDisabled(inDisabledFieldset(element))),
        );
        cleanups.add(watchReset(element, () => latest.current.options.form, reset));
        // Focus may have come before hydration, when no handler could hear of it.
        if (element.contains(element.ownerDocument.activeElement)) focus();
      } else {
        cleanups.forEach((cleanup) => cleanup?.());
        cleanups.clear();
        blur();
      }
    },
  };
}
