import { isLive } from "../shared/liveValue.js";
import { joinCrowd } from "./crowd.js";
import { inDisabledFieldset, watchFieldsets, watchReset } from "./form.js";
import type { ChangeReason, ValueOptions, Values } from "./types.js";
import { sameValues } from "./values.js";
import { followWheel } from "./wheel.js";

/** What the last render knew: the options, and the following. */
export interface Snapshot<V> extends ValueOptions<V> {
  /** The values on screen. A change writes here too, so that two changes in one event add up. */
  values: Values;
  /** The values after a form reset. */
  defaults: Values;
  /** Gives values the shape in which the caller passed them. */
  present(values: Values): V;
}

export interface KeyEvent {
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

export type ValueStore = ReturnType<typeof createValueStore>;

/**
 * Reports a control's changes and commits, and ties it to its form and to the wheel. Every change
 * opens or continues a gesture, which `commit` ends.
 */
export function createValueStore<V>(
  now: () => Snapshot<V>,
  setValues: (values: Values) => void,
  setFieldsetDisabled: (disabled: boolean) => void,
) {
  let root: Element | null = null;
  /** The open gesture's kind, and the last values that it reported. */
  let gesture: ChangeReason | undefined;
  let reported: Values | undefined;
  let stopWheel: (() => void) | undefined;
  /** Run when the element goes away: its watchers, and any drag or timer that is under way. */
  const cleanups = new Set<() => void>();

  const isLocked = () => now().disabled || now().readOnly || inDisabledFieldset(root);

  function change(values: Values, reason: ChangeReason) {
    const { value, present, onValueChange } = now();
    // A parent may be slow to show a value, so within a gesture compare with the last one reported.
    if (!sameValues(values, reported ?? now().values)) {
      gesture = reason;
      // Also when controlled: the render that follows puts back a value that the parent refuses.
      setValues((reported = now().values = values));
      if (isLive(value)) value.set(present(values));
      onValueChange?.(present(values), { reason });
    }
    if (reason === "cancel") gesture = reported = undefined;
  }

  /** Ends the gesture, if there is one. With a reason, it commits even if nothing has changed. */
  function commit(reason = gesture) {
    const value = now().present(reported ?? now().values);
    gesture = reported = undefined;
    if (reason) now().onValueCommit?.(value, { reason });
  }

  /** A whole gesture in one call. */
  function set(values: Values, reason: ChangeReason) {
    commit();
    change(values, reason);
    commit();
  }

  function reset() {
    const { value, defaultValue, defaults } = now();
    // As with a native input, a controlled value outlasts a reset, unless it names one to go back to.
    if (value === undefined || defaultValue !== undefined) set(defaults, "reset");
  }

  function onKeyUp() {
    if (gesture === "keyboard") commit();
  }

  function onBlur() {
    stopWheel?.();
    // A drag goes on when a second finger takes the focus to another control.
    if (gesture !== "pointer") commit();
  }

  return {
    isLocked,
    change,
    commit,
    set,
    cleanups,
    onKeyUp,
    onBlur,
    root: () => root,

    /** Makes a key's change, in a gesture that lasts until the key comes up. */
    onKeyDown(event: KeyEvent, makeChange: () => void) {
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isLocked())
        return;
      event.preventDefault();
      if (!event.repeat) onKeyUp();
      makeChange();
      // A touch screen reader sends a key with no code, and may never release it.
      if (!event.code) onKeyUp();
    },

    /** Only a focused control listens to the wheel, so that none holds up the page's scrolling. */
    onFocus(focused: Element, onTurn: (notches: number) => void) {
      stopWheel?.();
      stopWheel = followWheel(
        root ?? focused,
        isLocked,
        onTurn,
        () => gesture === "wheel" && commit(),
      );
    },

    ref(element: Element | null) {
      root = element;
      if (root) {
        joinCrowd(root, cleanups);
        watchFieldsets(root, cleanups, () => setFieldsetDisabled(inDisabledFieldset(root)));
        watchReset(root, cleanups, now().form, reset);
      } else {
        cleanups.forEach((cleanup) => cleanup());
        cleanups.clear();
        onBlur();
      }
    },
  };
}
