import { matchReport, type Answer, type SentWrite } from "./sentWrites.js";

/** What a setpoint shows in place of the device's value, and why. */
export interface SetpointState<V> {
  /** The newest value that was asked for, until the device answers or the request fails. */
  request?: V;
  /** The value of a gesture that is not to be sent until it ends. */
  draft?: V;
  /** Whether a write is in flight. */
  isWriting?: boolean;
  error?: Error;
}

interface SetpointConfig<V> {
  write(value: V): unknown;
  /** In ms. */
  timeout: number;
}

/** After a report that may answer an older write, the next is awaited for this long, in ms. */
const GRACE = { min: 100, max: 1000 };
/** `setTimeout` fires at once for a longer delay. */
const MAX_DELAY = 2 ** 31 - 1;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

function toError(reason: unknown): Error {
  if (reason instanceof Error) return reason;
  const message = typeof reason === "string" ? reason : (reason as Error | undefined)?.message;
  const text = typeof message === "string" && message ? message : "The device refused the value";
  return new Error(text, { cause: reason });
}

const timeoutError = () =>
  Object.assign(new Error("The device did not confirm the value"), { name: "TimeoutError" });

/** Sends values to a slow device one at a time, and decides what to show until it answers. */
export function createSetpoint<V extends number | boolean>(
  getConfig: () => SetpointConfig<V>,
  onChange: (state: SetpointState<V>) => void,
) {
  let state: SetpointState<V> = {};
  /** The device's last value. It is kept while the device is away. */
  let confirmed: V | undefined;
  let inFlight: SentWrite<V> | undefined;
  /** The request that waits for the write in flight. */
  let queued: V | undefined;
  let unanswered: SentWrite<V>[] = [];
  /** What the last report meant for the newest write. */
  let answer: Answer | undefined;
  /** The time between the last two writes, which is about the time between their answers. */
  let interval = 0;
  /** The request that timed out, whose error goes away if the device confirms it after all. */
  let overdue: V | undefined;
  let isMounted = true;
  let timeoutTimer: ReturnType<typeof setTimeout> | undefined;
  let graceTimer: ReturnType<typeof setTimeout> | undefined;

  function update(changes: SetpointState<V>) {
    state = { ...state, ...changes, isWriting: inFlight !== undefined };
    // With no component, only a queued request needs a timer, to get past a write that hangs.
    const needsTimers = isMounted ? inFlight || state.request !== undefined : queued !== undefined;
    if (!needsTimers) stopTimers();
    onChange(state);
  }

  function stopTimers() {
    clearTimeout(timeoutTimer);
    clearTimeout(graceTimer);
    timeoutTimer = undefined;
  }

  function startTimeout() {
    stopTimers();
    const { timeout } = getConfig();
    if (timeout <= MAX_DELAY) timeoutTimer = setTimeout(timeOut, timeout);
  }

  function timeOut() {
    inFlight = undefined;
    if (queued !== undefined) return send(queued);
    const { request } = state;
    const hasResult = confirmed !== undefined && unanswered.at(-1)?.result === confirmed;
    const isAnswered = hasResult || (answer !== undefined && answer !== "older");
    if (request === undefined || request === confirmed || isAnswered) return finish();
    overdue = request;
    // The write stays unanswered, so that its answer is not mistaken for that of a later one.
    update({ request: undefined, error: timeoutError() });
  }

  function finish() {
    unanswered = [];
    update({ request: undefined });
  }

  /** Shows the device's value again, if it has answered the newest request. */
  function checkAnswer() {
    clearTimeout(graceTimer);
    if (queued !== undefined || state.request === undefined) return;
    if (answer === "exact") return finish();
    // Until the write has settled, another value may be no more than an earlier state of the device.
    if (inFlight) return;
    const isAlreadyThere = state.request === confirmed && unanswered.length <= 1;
    if (answer === "other" || isAlreadyThere) return finish();
    if (answer === "probable" && isMounted) {
      graceTimer = setTimeout(finish, Math.min(GRACE.max, GRACE.min + interval));
    }
  }

  function resolve(write: SentWrite<V>, result: unknown): void {
    if (inFlight !== write) return;
    inFlight = undefined;
    // A boolean result is as likely to mean "done" as to be the device's value.
    if (typeof result === "number") write.result = result;
    // The device has kept its value, so no report will come, unless an older write still owes one.
    if (write.result !== undefined && write.result === confirmed && unanswered.length <= 1) {
      unanswered = [];
      answer = "exact";
    }
    if (queued !== undefined) return send(queued);
    update({});
    checkAnswer();
  }

  function reject(write: SentWrite<V>, reason: unknown) {
    unanswered = unanswered.filter((other) => other !== write);
    if (inFlight !== write) return;
    inFlight = undefined;
    if (queued !== undefined) send(queued);
    else update({ request: undefined, error: toError(reason) });
  }

  function send(value: V): void {
    const write: SentWrite<V> = { value, time: Date.now() };
    const previous = unanswered.at(-1);
    interval = previous ? Math.max(0, write.time - previous.time) : 0;
    // A retry replaces the write that it repeats.
    unanswered = [...(previous?.value === value ? unanswered.slice(0, -1) : unanswered), write];
    inFlight = write;
    queued = answer = undefined;
    startTimeout();
    update({});
    let result: unknown;
    try {
      result = getConfig().write(value);
    } catch (reason) {
      return reject(write, reason);
    }
    if (!isPromise(result)) return resolve(write, undefined);
    result.then(
      (resolved) => resolve(write, resolved),
      (reason) => reject(write, reason),
    );
  }

  return {
    /** Shows a value and sends it, at once or after the write in flight. */
    set(value: V) {
      overdue = undefined;
      if (inFlight) queued = value;
      update({ request: value, draft: undefined, error: undefined });
      if (!inFlight) send(value);
      else if (timeoutTimer === undefined) startTimeout();
    },

    /** Shows a value without sending it. `undefined` ends that. */
    preview(value: V | undefined) {
      // A gesture that comes back to where it began may end with no commit.
      update({ draft: value === (state.request ?? confirmed) ? undefined : value });
    },

    /** Takes the device's value. */
    report(value: V) {
      if (value === confirmed) return;
      confirmed = value;
      if (value === overdue) {
        overdue = undefined;
        update({ error: undefined });
      }
      if (unanswered.length > 0) ({ answer, unanswered } = matchReport(unanswered, value));
      checkAnswer();
    },

    /** Runs the timers for as long as a component is mounted. Returns the function that ends that. */
    mount() {
      isMounted = true;
      if (timeoutTimer === undefined && (inFlight || state.request !== undefined)) startTimeout();
      checkAnswer();
      return () => {
        isMounted = false;
        if (queued === undefined) stopTimers();
      };
    },
  };
}
