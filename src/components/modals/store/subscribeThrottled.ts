import type { ModalStore } from "./store.js";
import type { ModalSnapshot } from "./types.js";

/** From this queue length, the count does not need to update in every frame. */
const LONG_QUEUE = 10;
/** The longest delay, in milliseconds, before the count of such a queue updates. */
const THROTTLE_MS = 100;

/** Everything that a host renders, with all long queues treated as equal. */
function renderedParts({ stacks, dialogs }: ModalSnapshot): unknown[] {
  const parts: unknown[] = [...dialogs];
  for (const { placement, modals, waiting } of stacks) {
    parts.push(placement, Math.min(waiting, LONG_QUEUE), ...modals);
  }
  return parts;
}

/** Subscribes to a store. Changes that affect only the length of a long queue are throttled. */
export function subscribeThrottled(store: ModalStore, listener: () => void): () => void {
  let reported = renderedParts(store.getSnapshot());
  let timer: ReturnType<typeof setTimeout> | undefined;

  function report() {
    clearTimeout(timer);
    timer = undefined;
    listener();
  }

  const unsubscribe = store.subscribe(() => {
    const before = reported;
    reported = renderedParts(store.getSnapshot());
    if (before.length === reported.length && before.every((part, at) => part === reported[at])) {
      timer ??= setTimeout(report, THROTTLE_MS);
    } else report();
  });

  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
