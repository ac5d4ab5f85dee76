import {
  followPointer,
  type PointerOptions,
  type PointerPoint,
  type PressEvent,
} from "../input/drag.js";
import { isVirtualPress } from "../input/virtualPress.js";
import { followWheel } from "../input/wheel.js";
import { startGesture, type Gesture } from "./gesture.js";
import type { ValueStore } from "./valueStore.js";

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

/** What a control does with one press. */
export interface PressHandlers extends PointerOptions {
  /** Runs before the gesture starts. If it returns false, the press does nothing more. */
  prepare?(): boolean;
  onStart?(gesture: Gesture): void;
  onTakeover?(gesture: Gesture): void;
  onPoint(point: PointerPoint, gesture: Gesture): void;
  /** Commits or cancels the gesture. */
  onEnd(isCancelled: boolean, gesture: Gesture): void;
}

export type ControlInput = ReturnType<typeof createControlInput>;

/** Decides when a gesture of the keys, the wheel or a pointer begins and ends. */
export function createControlInput(value: ValueStore) {
  const { root, isLocked } = value;
  let pressedKey: string | undefined;
  let stopWheel: (() => void) | undefined;

  /** While a pointer holds the control, keys and the wheel leave it alone. */
  const isBusy = () => isLocked() || value.isPointerDown();

  function commitIf(reason: "keyboard" | "wheel") {
    if (value.getGestureReason() === reason) value.commit();
  }

  function onBlur() {
    stopWheel?.();
    // A drag goes on when a second finger moves the focus to another control.
    if (!value.isPointerDown()) value.commit();
  }

  return {
    onBlur,

    /** The root's ref. A control that goes away ends its gesture, as one that loses the focus does. */
    ref(element: Element | null) {
      root.ref(element);
      if (!element) onBlur();
    },

    /** Follows a press as one gesture. */
    onPointerDown(press: PressEvent, handlers: PressHandlers) {
      if (press.button !== 0 || isLocked() || isVirtualPress(press)) return;
      let gesture: Gesture | undefined;
      followPointer(press, root.cleanups, {
        ...handlers,
        onStart() {
          commitIf("keyboard");
          commitIf("wheel");
          if (handlers.prepare?.() === false) return;
          value.countPointer(1);
          gesture = startGesture(value, () => handlers.onTakeover?.(gesture as Gesture));
          handlers.onStart?.(gesture);
        },
        onPoint(point) {
          if (gesture && !isLocked()) handlers.onPoint(point, gesture);
        },
        onEnd(isCancelled) {
          if (!gesture) return;
          gesture.stop();
          handlers.onEnd(isCancelled, gesture);
          value.countPointer(-1);
        },
      });
    },

    /** Makes a key's change, in a gesture that lasts until that key comes up. */
    onKeyDown(event: KeyEvent, makeChange: () => void) {
      const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
      if (event.defaultPrevented || isShortcut || isLocked()) return;
      event.preventDefault();
      if (isBusy()) return;
      commitIf("wheel");
      if (!event.repeat) commitIf("keyboard");
      pressedKey = event.code;
      makeChange();
      // A touch screen reader sends a key with no code, and may never release it.
      if (!event.code) commitIf("keyboard");
    },

    onKeyUp(event: { code: string }) {
      if (!event.code || event.code === pressedKey) commitIf("keyboard");
    },

    /** Only a focused control listens to the wheel, so that none holds up the page's scrolling. */
    onFocus(focused: Element, onTurn: (notches: number) => void) {
      stopWheel?.();
      stopWheel = followWheel(
        root.get() ?? focused,
        isBusy,
        (notches) => {
          commitIf("keyboard");
          onTurn(notches);
        },
        () => commitIf("wheel"),
      );
    },
  };
}
