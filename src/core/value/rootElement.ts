import type { Store } from "../../shared/store.js";
import { forwardFocus } from "../input/focus.js";
import { inDisabledFieldset, watchFieldsets, watchReset } from "./form.js";

/** Holds a control's root element, and connects it to the fieldsets and the form around it. */
export function createRootElement(store: Store<{ form?: string }>, onReset: () => void) {
  let element: Element | null = null;
  let isFieldsetDisabled = false;
  /** These run when the element goes away. They stop its watchers and end any drag. */
  const cleanups = new Set<() => void>();
  const resetListeners = [onReset];

  function checkFieldsets() {
    if (isFieldsetDisabled === inDisabledFieldset(element)) return;
    isFieldsetDisabled = !isFieldsetDisabled;
    store.notify();
  }

  function attach(root: Element) {
    watchFieldsets(root, cleanups, checkFieldsets);
    watchReset(root, cleanups, store.getProps().form, () =>
      resetListeners.forEach((listener) => listener()),
    );
    if (root.getAttribute("role") !== "slider") cleanups.add(forwardFocus(root as HTMLElement));
  }

  return {
    cleanups,
    get: () => element,
    isFieldsetDisabled: () => isFieldsetDisabled,
    onReset: (listener: () => void) => resetListeners.push(listener),
    ref(next: Element | null) {
      for (const cleanup of cleanups) cleanup();
      cleanups.clear();
      element = next;
      if (next) attach(next);
    },
  };
}
