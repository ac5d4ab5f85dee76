import { isNothing, toOptions, type Notice } from "./notice.js";
import { checkOptions } from "./optionTypes.js";
import type { ModalStore } from "./store.js";
import type { ModalKind } from "./types.js";

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it may only log, and return
type Outcome<Result> = Notice | ((result: Result) => Notice | void | Promise<Notice | void>);

/**
 * The notifications for the stages of a promise. A stage that is missing or returns nothing is not
 * shown.
 */
export interface ModalPromiseOptions<Value> {
  /** Shown until the work settles. */
  loading?: Notice;
  /** Shown in its place when the work succeeds. */
  success?: Outcome<Value>;
  /** Shown in its place when the work fails. */
  error?: Outcome<unknown>;
}

export type Work<Value> = PromiseLike<Value> | (() => Value | PromiseLike<Value>);

/** A function that throws synchronously counts as a rejection. */
function start<Value>(work: Work<Value>): Promise<Value> {
  if (typeof work !== "function") return Promise.resolve(work);
  return new Promise((resolve) => resolve(work()));
}

let lastId = 0;

/** Shows the stages of a promise in one modal, as long as `isWanted` returns true. */
export function followPromise<Value>(
  store: ModalStore,
  work: Work<Value>,
  stages: ModalPromiseOptions<Value>,
  isWanted: () => boolean,
): Promise<Value> {
  const waiting = { loading: true, ...checkOptions(toOptions(stages.loading)) };
  // The stages share an id, so that the outcome still shows if the loading stage has been
  // dismissed.
  const { id = `knurl-promise-${++lastId}`, position, onClose } = waiting;
  const cleared = Object.fromEntries(Object.keys(waiting).map((key) => [key, undefined]));
  const handle = isNothing(stages.loading) ? null : store.show({ ...waiting, id, kind: "info" });

  async function finish<Result>(kind: ModalKind, stage: Outcome<Result>, result: Result) {
    const given = typeof stage === "function" ? stage(result) : stage;
    // Only a promise is awaited, so that the outcome shows before the caller's own `await` resumes.
    const notice = (given instanceof Promise ? await given : given) as Notice;
    if (!isWanted()) return;
    if (isNothing(notice)) return handle?.close();
    handle?.update({ ...cleared, position, onClose });
    store.show({ position, ...toOptions(notice), id, kind });
  }

  const promise = start(work);
  promise
    .then(
      (value) => finish("success", stages.success, value),
      (error) => finish("error", stages.error, error),
    )
    .catch((error) => {
      handle?.close("error");
      console.error(error);
    });
  return promise;
}
