import { followPointer, type PointerPlan, type PressEvent } from "../input/drag.js";
import { forwardFocus } from "../input/focus.js";
import { inDisabledFieldset, watchFieldsets, watchReset } from "./form.js";
import type { AnyValue, Values } from "./types.js";
import { createValueStore, type Snapshot } from "./valueStore.js";
import { isVirtualPress } from "../input/virtualPress.js";
import { followWheel } from "../input/wheel.js";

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

export type Controller = ReturnType<typeof createController>;

/**
 * A value store tied to the page: it knows when a gesture of the keys, the wheel or a pointer begins
 * and ends, and follows the control's form.
 */
export function createController<V extends AnyValue>(
  now: () => Snapshot<V>,
  show: (values: Values) => void,
  setFieldsetDisabled: (disabled: boolean) => void,
) {
  let root: Element | null = null;
  let heldKey: string | undefined;
  let pointersDown = 0;
  let stopWheel: (() => void) | undefined;
  /** Run when the element goes away: its watchers, and any drag that is under way. */
  const cleanups = new Set<() => void>();

  const isLocked = () => !!now().disabled || !!now().readOnly || inDisabledFieldset(root);
  /** While a pointer holds the control, keys and the wheel leave it alone. */
  const isBusy = () => isLocked() || pointersDown > 0;
  const store = createValueStore(now, show, isLocked);

  function reset() {
    const { value, defaultValue, defaults } = now();
    // As with a native input, a controlled value outlasts a reset, unless it names one to go back to.
    if (value === undefined || defaultValue !== undefined) store.set(defaults, "reset");
  }

  function endGesture(...reasons: ("keyboard" | "wheel")[]) {
    if (reasons.some((reason) => reason === store.gesture())) store.commit();
  }

  function onBlur() {
    stopWheel?.();
    // A drag goes on when a second finger takes the focus to another control.
    if (pointersDown === 0) store.commit();
  }

  return {
    ...store,
    isLocked,
    cleanups,
    onBlur,
    root: () => root,

    /** Follows a press, as one gesture. `onEnd` commits it or takes it back. */
    onPress(press: PressEvent, plan: PointerPlan) {
      if (press.button !== 0 || isLocked() || isVirtualPress(press.nativeEvent ?? {})) return;
      followPointer(press, cleanups, {
        ...plan,
        onStart() {
          if (pointersDown === 0) endGesture("keyboard", "wheel");
          pointersDown++;
          plan.onStart();
        },
        onEnd(isCancelled) {
          pointersDown--;
          plan.onEnd(isCancelled);
        },
      });
    },

    /** Makes a key's change, in a gesture that lasts until that key comes up. */
    onKeyDown(event: KeyEvent, makeChange: () => void) {
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isLocked()) {
        return;
      }
      event.preventDefault();
      if (isBusy()) return;
      endGesture("wheel");
      if (!event.repeat) endGesture("keyboard");
      heldKey = event.code;
      makeChange();
      // A touch screen reader sends a key with no code, and may never release it.
      if (!event.code) endGesture("keyboard");
    },

    onKeyUp(event: { code: string }) {
      if (!event.code || event.code === heldKey) endGesture("keyboard");
    },

    /** Only a focused control listens to the wheel, so that none holds up the page's scrolling. */
    onFocus(focused: Element, onTurn: (notches: number) => void) {
      stopWheel?.();
      stopWheel = followWheel(
        root ?? focused,
        isBusy,
        (notches) => {
          endGesture("keyboard");
          onTurn(notches);
        },
        () => endGesture("wheel"),
      );
    },

    ref(element: Element | null) {
      if (element) {
        root = element;
        watchFieldsets(element, cleanups, () => setFieldsetDisabled(inDisabledFieldset(element)));
        watchReset(element, cleanups, now().form, reset);
        if (element.getAttribute("role") !== "slider") {
          cleanups.add(forwardFocus(element as HTMLElement));
        }
      } else {
        for (const cleanup of cleanups) cleanup();
        cleanups.clear();
        onBlur();
        root = null;
      }
    },
  };
}
