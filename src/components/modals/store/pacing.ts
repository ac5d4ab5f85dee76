import type { ModalStore } from "./store.js";
import type { ModalSnapshot } from "./types.js";

/** From this many waiting, a count that changes in every frame is only a blur. */
const LONG_QUEUE = 10;
/** The most by which the count of such a queue lags, in ms. */
const LAG = 100;

/** All that a host draws, with every long queue counted as the same. */
function outline({ stacks, dialogs }: ModalSnapshot): unknown[] {
  const parts: unknown[] = [...dialogs];
  for (const { placement, modals, waiting } of stacks) {
    parts.push(placement, Math.min(waiting, LONG_QUEUE), ...modals);
  }
  return parts;
}

/** Subscribes to a store. Changes to nothing but the length of a long queue are reported together. */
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
