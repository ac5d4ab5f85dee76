import type { ReactNode } from "react";
import { followPromise, type ModalPromiseOptions, type Work } from "./followPromise.js";
import { toOptions, type Notice, type NoticeOptions } from "./notice.js";
import { checkOptions } from "./optionTypes.js";
import { createStore, type ModalStore } from "./store.js";
import type {
  InternalOptions,
  ModalDefaults,
  ModalHandle,
  ModalKind,
  ModalOptions,
} from "./types.js";

export interface ModalConfirmOptions extends Omit<ModalOptions, "actions" | "blocking"> {
  /**
   * The text of the button that agrees.
   * @default "OK"
   */
  confirmLabel?: ReactNode;
  /**
   * The text of the button that declines.
   * @default "Cancel"
   */
  cancelLabel?: ReactNode;
}

/**
 * Lets a number pass as options, so that `problems.forEach(modals.error)` compiles. TypeScript asks
 * only that the two types share a property. A union would break wrappers that read `options`.
 */
interface IgnoredIndex {
  /** @deprecated This is not an option. */
  toFixed?: unknown;
}

type Show = (notice: Notice, options?: NoticeOptions & IgnoredIndex) => ModalHandle;

export interface ModalManager extends ModalStore, Record<ModalKind, Show> {
  /** Shows a spinner, which stays until it is closed or its `id` is shown again with a kind. */
  loading: Show;
  /**
   * Shows the progress and the outcome of a promise, or of a function that it calls. Returns that
   * promise.
   */
  promise: <Value>(work: Work<Value>, stages?: ModalPromiseOptions<Value>) => Promise<Value>;
  /**
   * Asks in a blocking modal. Resolves to true for the confirm button, and to false for any other
   * close.
   */
  confirm: (options: ModalConfirmOptions) => Promise<boolean>;
}

/** Creates a manager that is separate from the default one. It needs neither React nor a DOM. */
export function createModalManager(defaults?: ModalDefaults): ModalManager {
  const store = createStore(defaults);
  let resets = 0;

  function showAs(fixed: InternalOptions): Show {
    return (notice, options) =>
      store.show({ ...toOptions(notice), ...checkOptions(options), ...fixed });
  }

  return {
    ...store,
    info: showAs({ kind: "info" }),
    success: showAs({ kind: "success" }),
    warning: showAs({ kind: "warning" }),
    error: showAs({ kind: "error" }),
    custom: showAs({ kind: "custom" }),
    loading: showAs({ kind: undefined, provisionalKind: "info", loading: true }),

    reset() {
      resets++;
      store.reset();
    },

    promise(work, stages) {
      const resetsAtStart = resets;
      return followPromise(store, work, stages ?? {}, () => resets === resetsAtStart);
    },

    async confirm(given) {
      const { confirmLabel, cancelLabel, ...options }: ModalConfirmOptions = toOptions(given);
      const { closed } = store.show({
        ...options,
        blocking: true,
        // The first button gets the focus, so a stray Enter does no harm.
        actions: [
          { role: "cancel", label: cancelLabel },
          { role: "confirm", label: confirmLabel },
        ],
      });
      return (await closed) === "confirm";
    },
  };
}

/** The default manager, which a `ModalHost` shows unless it is given another. */
export const modals = /* @__PURE__ */ createModalManager();
