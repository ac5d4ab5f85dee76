import { mergeProps } from "../../../shared/mergeProps.js";
import { clamp, numberProp } from "../../../shared/numbers.js";
import { createCountdown, type Countdown } from "./countdown.js";
import { checkOptions, DEFAULTS_TYPES } from "./optionTypes.js";
import { builtInPlacements, type ModalPlacement, type ModalPosition } from "./positions.js";
import { createQueue, type QueueRules } from "./queue.js";
import { mergeChanges, resolveState } from "./state.js";
import type {
  InternalOptions,
  ModalCloseReason,
  ModalDefaults,
  ModalHandle,
  ModalOptions,
  ModalSnapshot,
  ModalStack,
  ModalState,
} from "./types.js";

const MAX_WAITING = 1000;

export const NO_MODALS: ModalSnapshot = { stacks: [], dialogs: [] };

export interface ModalStore {
  /** Shows a modal, or updates the open one that has the same `id`. */
  show: (options: ModalOptions) => ModalHandle;
  /** Closes the modal that has this `id`, if there is one. */
  close: (id: string) => void;
  /** Whether a modal with this `id` is visible or queued. */
  isOpen: (id: string) => boolean;
  /** Closes every modal, queued ones too. */
  closeAll: () => void;
  /** Removes every modal at once, and calls none of their callbacks. Use it between tests. */
  reset: () => void;
  /** Overrides the defaults that the manager was created with. Open modals are updated too. */
  configure: (defaults: ModalDefaults) => void;
  /** Adds a position, or replaces one. */
  registerPosition: (name: string, placement: ModalPlacement) => void;
  /** Pauses all timers until the returned function is called. */
  hold: () => () => void;
  /** Listens for changes. Timers run only while there is a listener to show the modals. */
  subscribe: (listener: () => void) => () => void;
  /** The visible modals. It returns the same object until something changes. */
  getSnapshot: () => ModalSnapshot;
}

interface Entry {
  options: InternalOptions;
  state: ModalState;
  /** Times the modal's duration, and after that its fade-out. */
  countdown: Countdown;
  pauses: Set<string | undefined>;
  settle: (reason: ModalCloseReason) => void;
}

const QUEUE_RULES: QueueRules<Entry> = {
  isUrgent: ({ state }) => state.kind === "error",
  willLeave: ({ state }) => state.closing || state.duration > 0,
  isInUse: ({ pauses }) => pauses.size > 0,
};

/** The lane of blocking modals. It has no limit, because one dialog may be waiting for the next. */
const DIALOGS = null;

function limitProp(limit: number | undefined) {
  return limit === Infinity ? limit : Math.ceil(numberProp("limit", limit, 5, 0));
}

let lastKey = 0;

export function createStore(givenDefaults?: ModalDefaults): ModalStore {
  const initialDefaults = checkOptions(givenDefaults, DEFAULTS_TYPES);
  const placements = builtInPlacements();
  const queue = createQueue<Entry, ModalPosition | typeof DIALOGS>(QUEUE_RULES);
  const byId = new Map<string | undefined, Entry>();
  const timed = new Set<Entry>();
  const listeners = new Set<() => void>();
  const holds = new Set<object>();
  let defaults = initialDefaults;
  let shown = new Set<Entry>();
  let snapshot = NO_MODALS;

  function runTimers() {
    const isWatched = listeners.size > 0 && holds.size === 0;
    for (const { countdown, state, pauses } of shown) {
      countdown.run(state.closing || (isWatched && pauses.size === 0));
    }
  }

  function publish() {
    const limit = limitProp(defaults.limit);
    const lanes = queue.advance((name) => (name === DIALOGS ? Infinity : limit));
    const before = shown;
    const stacks: ModalStack[] = [];
    let dialogs: ModalState[] = [];
    shown = new Set();
    for (const { name, visible, waiting } of lanes) {
      visible.forEach((entry) => shown.add(entry));
      const modals = visible.map((entry) => entry.state);
      if (name === DIALOGS) dialogs = modals;
      else {
        stacks.push({
          position: name,
          placement: placements.get(name) as ModalPlacement,
          modals,
          waiting,
        });
      }
    }
    snapshot = { stacks, dialogs };
    for (const entry of before) if (!shown.has(entry)) entry.countdown.run(entry.state.closing);
    runTimers();
    listeners.forEach((listener) => listener());
  }

  function apply(entry: Entry, changes?: ModalOptions, restart?: boolean) {
    const before = entry.state;
    if (before.closing) return;
    entry.options = mergeChanges(entry.options, changes);
    entry.state = resolveState(entry.options, before.handle, defaults, placements);
    const { duration, blocking, position } = entry.state;
    if (restart || duration !== before.duration) entry.countdown.reset(duration);
    if (duration > 0) timed.add(entry);
    else timed.delete(entry);
    queue.place(entry, blocking ? DIALOGS : position);
  }

  function release(entry: Entry) {
    entry.countdown.reset(0);
    queue.remove(entry);
    timed.delete(entry);
    byId.delete(entry.options.id);
  }

  function close(entry: Entry, reason: ModalCloseReason = "api") {
    const { owner, onClose } = entry.options;
    if (entry.state.closing) return;
    if (owner && !owner.released) return owner.requestClose(reason);
    entry.state = { ...entry.state, closing: true };
    timed.delete(entry);
    const { blocking, animationDuration } = entry.state;
    const isDrawn = shown.has(entry) && listeners.size > 0;
    // Even without a fade, a dialog must render once as closing, so that it restores the focus.
    const fade = blocking ? Math.max(animationDuration, 1) : animationDuration;
    if (isDrawn && fade > 0) entry.countdown.reset(fade);
    else release(entry);
    publish();
    entry.settle(reason);
    try {
      onClose?.(reason);
    } catch (error) {
      // One caller's error must not stop `closeAll`, or be thrown from another caller's `show`.
      console.error(error);
    }
  }

  function createEntry(id: string | undefined): Entry {
    let settle!: Entry["settle"];
    const pauses: Entry["pauses"] = new Set();
    const handle: ModalHandle = {
      key: `knurl-modal-${++lastKey}`,
      closed: new Promise((resolve) => (settle = resolve)),
      update(changes) {
        apply(entry, checkOptions(changes));
        publish();
      },
      close: (reason) => close(entry, reason),
      pause(cause) {
        pauses.add(cause);
        runTimers();
      },
      resume(cause) {
        pauses.delete(cause);
        runTimers();
      },
    };
    const countdown = createCountdown(() => {
      if (!entry.state.closing) return close(entry, "timeout");
      release(entry);
      publish();
    });
    const state = resolveState({}, handle, defaults, placements);
    const entry: Entry = { options: { id }, state, countdown, pauses, settle };
    return entry;
  }

  function trimQueue() {
    let excess = snapshot.stacks.reduce((sum, stack) => sum + stack.waiting, 0) - MAX_WAITING;
    for (const entry of timed) {
      if (excess <= 0) break;
      if (shown.has(entry)) continue;
      close(entry, "overflow");
      excess--;
    }
  }

  function reapplyAll() {
    queue.all().forEach((entry) => apply(entry));
    publish();
  }

  function register<Member>(members: Set<Member>, member: Member) {
    members.add(member);
    runTimers();
    return () => {
      members.delete(member);
      runTimers();
    };
  }

  return {
    show(given) {
      const options = checkOptions(given);
      const existing = byId.get(options.id);
      if (existing?.state.closing) release(existing);
      const entry = byId.get(options.id) ?? createEntry(options.id);
      if (options.id !== undefined) byId.set(options.id, entry);
      apply(entry, options, true);
      publish();
      trimQueue();
      return entry.state.handle;
    },
    close: (id) => byId.get(id)?.state.handle.close(),
    isOpen: (id) => byId.get(id)?.state.closing === false,
    closeAll: () => queue.all().forEach((entry) => close(entry)),
    reset() {
      for (const entry of queue.all()) {
        // This stops a handle that the app still holds from reopening the modal.
        entry.state = { ...entry.state, closing: true };
        release(entry);
      }
      publish();
    },
    configure(changes) {
      defaults = mergeProps(initialDefaults, checkOptions(changes, DEFAULTS_TYPES));
      reapplyAll();
    },
    registerPosition(name, { x, y, from }) {
      const fraction = (prop: string, value: number) => clamp(numberProp(prop, value, 0.5), 0, 1);
      placements.set(name, { x: fraction("x", x), y: fraction("y", y), from });
      reapplyAll();
    },
    hold: () => register(holds, {}),
    subscribe: (listener) => register(listeners, listener),
    getSnapshot: () => snapshot,
  };
}
