import type { ModalStore } from "./store.js";
import type { ModalSnapshot } from "./types.js";

/** From this queue length, the count does not need to update in every frame. */
const LONG_QUEUE = 10;
/** The longest delay, in milliseconds, before the count of such a queue updates. */
const LAG = 100;

/** Everything that a host renders, with all long queues treated as equal. */
function outline({ stacks, dialogs }: ModalSnapshot): unknown[] {
  const parts: unknown[] = [...dialogs];
  for (const { placement, modals, waiting } of stacks) {
    parts.push(placement, Math.min(waiting, LONG_QUEUE), ...modals);
  }
  return parts;
}

/** Subscribes to a store. Changes that affect only the length of a long queue are throttled. */
export function subscribePaced(store: ModalStore, listener: () => void): () => void {
  let reported = outline(store.getSnapshot());
  let timer: ReturnType<typeof setTimeout> | undefined;

  function report() {
    clearTimeout(timer);
    timer = undefined;
    listener();
  }

  const unsubscribe = store.subscribe(() => {
    const before = reported;
    reported = outline(store.getSnapshot());
    if (before.length === reported.length && before.every((part, at) => part === reported[at])) {
      timer ??= setTimeout(report, LAG);
    } else report();
  });

  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
