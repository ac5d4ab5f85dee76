"use client";

import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { stringType, type PropTypes } from "../../../shared/propTypes.js";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../../shared/useLatest.js";
import { stopAll } from "./dom.js";
import { watchDoubleClicks } from "./doubleClick.js";
import { watchEscape } from "./escape.js";
import { watchFocus } from "./focus.js";
import { modals, type ModalManager } from "../store/manager.js";
import { checkOptions, DEFAULTS_TYPES, managerType } from "../store/optionTypes.js";
import { getModalProps, getTextProps } from "./modalProps.js";
import { subscribeThrottled } from "../store/subscribeThrottled.js";
import { watchOtherDialogs } from "./otherDialogs.js";
import { watchPauses } from "./pauses.js";
import { NO_MODALS } from "../store/store.js";
import { watchSwipes } from "./swipe.js";
import type { ModalDefaults, ModalSnapshot } from "../store/types.js";
import { useAnnouncements, type ModalAnnouncement } from "./useAnnouncements.js";

export interface ModalManagerOptions extends ModalDefaults {
  /**
   * The manager whose modals to show.
   * @default modals
   */
  manager?: ModalManager;
  /**
   * The key that moves the focus to the modals, such as "F6" or "Alt+N"; "" for none.
   * @default "F8"
   */
  hotkey?: string;
}

export const MANAGER_OPTION_TYPES: PropTypes<ModalManagerOptions> = {
  ...DEFAULTS_TYPES,
  manager: managerType,
  hotkey: stringType,
};

export interface ModalManagerView extends ModalSnapshot {
  /** The text to put in live regions that stay mounted. */
  announcements: readonly ModalAnnouncement[];
  /**
   * Props for the element around the stacks. They add pausing, swiping, the keys and focus
   * handling.
   */
  rootProps: { ref: (element: HTMLElement | null) => void; "aria-keyshortcuts": string };
  /** For each modal's outermost element, which for a blocking modal must be a `dialog`. */
  getModalProps: typeof getModalProps;
  /** For the elements that hold a modal's title and description. */
  getTextProps: typeof getTextProps;
}

/**
 * Suspense hides a host without ending its subscription, so the timers are paused while it is
 * hidden.
 */
function useHoldWhileHidden(manager: ModalManager) {
  const release = useRef<() => void>(undefined);
  // Hiding cleans up only the layout effect. Unmounting cleans up both effects.
  useClientLayoutEffect(() => {
    release.current?.();
    return () => {
      release.current = manager.hold();
    };
  }, [manager]);
  useEffect(() => () => release.current?.(), []);
}

/** A manager's modals and their behaviour, for a host of your own. */
export function useModalManager(options?: ModalManagerOptions): ModalManagerView {
  const {
    manager = modals,
    hotkey = "F8",
    limit,
    position,
    duration,
    easing,
  } = checkOptions(options, MANAGER_OPTION_TYPES);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const subscribe = useCallback(
    (listener: () => void) => subscribeThrottled(manager, listener),
    [manager],
  );
  const snapshot = useSyncExternalStore(subscribe, manager.getSnapshot, () => NO_MODALS);

  useHoldWhileHidden(manager);

  // An inline easing is a new array or function on every render.
  const latestEasing = useLatest(easing);
  const easingText = easing?.toString();
  useClientLayoutEffect(() => {
    if ([limit, position, duration, easingText].every((value) => value === undefined)) return;
    manager.configure({ limit, position, duration, easing: latestEasing.current });
    return () => manager.configure({});
  }, [manager, limit, position, duration, easingText, latestEasing]);

  useClientLayoutEffect(() => {
    if (!root) return;
    return stopAll(
      watchPauses(root, manager),
      watchSwipes(root, manager),
      watchDoubleClicks(root, manager),
      watchEscape(root, manager),
      watchOtherDialogs(root, manager),
      watchFocus(root, manager, hotkey),
    );
  }, [root, manager, hotkey]);

  return {
    ...snapshot,
    announcements: useAnnouncements(root, snapshot),
    rootProps: { ref: setRoot, "aria-keyshortcuts": hotkey },
    getModalProps,
    getTextProps,
  };
}
