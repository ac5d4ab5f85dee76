import type { Values } from "./types.js";
import { sameValues } from "./values.js";

/** Which thumb an input moves, and which way: 1, -1, or 0 if it does not move. */
export interface Direction {
  thumb: number;
  sign: number;
}

/**
 * What a new value from the parent is. An echo is a value that the control reported. A reply is another
 * value soon after a report, as from a parent that rounds. A takeover is the parent's own idea.
 */
export type UpdateKind = "echo" | "reply" | "takeover";

/**
 * Where the last reported value stands, and so which value the next input starts from.
 *
 * - `settled`: nothing is pending. Input starts from the parent's value.
 * - `sent`: React has not rendered since the input. Input starts from the report.
 * - `unanswered`: the parent rendered without it, so it is late or has refused. See `continuesInput`.
 * - `animating`: the value is a spring that is on its way there. Input starts from the report.
 * - `overruled`: the parent replied with another value. Input starts from the parent's value.
 */
type Status = "settled" | "sent" | "unanswered" | "animating" | "overruled";

/**
 * `input` is any input, even one that changes nothing. `confirm` is the echo of the last report, and
 * `rest` is a spring that has stopped moving.
 */
type Event = "input" | "report" | "render" | "animate" | "rest" | "confirm" | "reply" | "takeover";

/** An event that is not listed leaves the status as it is. */
// prettier-ignore
const TRANSITIONS: Record<Status, Partial<Record<Event, Status>>> = {
  settled:    { report: "sent" },
  sent:       { confirm: "settled", takeover: "settled", reply: "overruled", render: "unanswered", animate: "animating" },
  unanswered: { confirm: "settled", takeover: "settled", reply: "overruled", input: "sent" },
  animating:  { confirm: "settled", takeover: "settled", reply: "overruled", rest: "unanswered" },
  overruled:  { confirm: "settled", takeover: "settled", report: "sent" },
};

/** Input within this many ms of the last input continues it. A spring may pause this long. */
export const CONTINUE_WITHIN = 500;
/** A new value within this many ms of a report is the parent's reply to it. */
const REPLY_WITHIN = 1000;
/** A parent that refuses everything must not fill the memory. */
const MAX_PENDING = 1000;

const since = (time: number) => performance.now() - time;
const distance = (a: Values, b: Values) =>
  Math.max(0, ...a.map((value, thumb) => Math.abs(value - (b[thumb] ?? value))));

/** Tracks the values that a control has reported and that its parent has not yet passed back. */
export function createPendingChanges() {
  let status: Status = "settled";
  let changes: { values: Values; at: number; isLate: boolean }[] = [];
  let lastInput = { thumb: 0, sign: 0, at: -Infinity };
  /** How long the parent last took to pass a value back, in ms, or 0 if it was prompt. */
  let latency = 0;
  /** How far from the last report a spring can be while it is still on its way there. */
  let springReach = 0;

  function send(event: Event) {
    status = TRANSITIONS[status][event] ?? status;
  }

  const getLast = () => (status === "overruled" ? undefined : changes.at(-1)?.values);

  /**
   * A late parent and one that refuses look alike. Quick input in one direction builds on the report,
   * so that a late parent loses none. A reversal does not, so that one press undoes many refused ones.
   */
  function continuesInput(direction?: Direction): boolean {
    if (status !== "unanswered") return true;
    // A parent that is known to be late cannot have answered yet, so it has refused nothing.
    if (since(lastInput.at) < latency * 1.5) return true;
    const isReversal = direction?.thumb === lastInput.thumb && direction.sign * lastInput.sign < 0;
    return since(lastInput.at) < CONTINUE_WITHIN && !isReversal;
  }

  return {
    /** The last report, until the parent confirms or overrules it. */
    getLast,
    continuesInput,
    isAnimating: () => status === "animating",

    onInput(direction: Direction | undefined) {
      lastInput = { ...lastInput, ...direction, at: performance.now() };
      send("input");
    },

    onReport(values: Values) {
      changes.push({ values, at: performance.now(), isLate: false });
      if (changes.length > MAX_PENDING) changes.shift();
      send("report");
    },

    onRender() {
      for (const change of changes) change.isLate = true;
      send("render");
    },

    /** A MotionValue was set but is still at `from`, as a spring is. */
    onAnimate(from: Values, to: Values) {
      // Twice the distance allows for a spring's overshoot.
      springReach = Math.max(status === "animating" ? springReach : 0, 2 * distance(from, to));
      send("animate");
    },

    onRest: () => send("rest"),

    /** Whether these values are only a spring on its way to the last report. */
    isEnRoute(values: Values): boolean {
      const target = status === "animating" && getLast();
      return !!target && !sameValues(values, target) && distance(values, target) <= springReach;
    },

    /** Classifies a new value from the parent. `matches` says whether a report is that value. */
    reconcile(matches: (values: Values) => boolean): UpdateKind {
      const index = changes.findIndex((change) => matches(change.values));
      const echoed = changes[index];
      if (echoed) {
        latency = echoed.isLate ? Math.min(CONTINUE_WITHIN, since(echoed.at)) : 0;
        changes = changes.slice(index + 1);
        if (changes.length === 0) send("confirm");
        return "echo";
      }
      const kind = since(changes.at(-1)?.at ?? -Infinity) < REPLY_WITHIN ? "reply" : "takeover";
      if (kind === "takeover") changes = [];
      send(kind);
      return kind;
    },
  };
}
