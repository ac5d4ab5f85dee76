import type { Values } from "./types.js";
import { withThumb } from "./values.js";
import type { ValueStore } from "./valueStore.js";

export type Gesture = ReturnType<typeof startGesture>;

/**
 * Starts input that can be undone: a drag, a held button or typing. If the parent takes over
 * meanwhile, the parent's values become the ones that a cancel goes back to.
 */
export function startGesture(value: ValueStore, onTakeover?: (previous: Values) => void) {
  value.interrupt();
  const firstChange = value.getChangeCount();
  let initial = value.getBase();
  const stop = value.source.onParentChange((kind, previous) => {
    if (kind !== "takeover") return;
    initial = value.getBase();
    onTakeover?.(previous);
  });

  return {
    getInitial: () => initial,
    /** Stops following the parent, and leaves the values as they are. */
    stop,
    /** Restores the initial values. Given a thumb, it leaves the others, which other fingers may hold. */
    cancel(thumb?: number) {
      stop();
      if (value.getChangeCount() === firstChange) return;
      const restored =
        thumb === undefined ? initial : withThumb(value.getBase(), thumb, initial[thumb] as number);
      value.change(restored, "cancel");
    },
  };
}
