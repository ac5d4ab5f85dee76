import type { Values } from "./types.js";
import { sameValues } from "./values.js";

/** Which thumb an input moves, and which way: 1, -1, or 0 if it has no way. */
export interface Heading {
  thumb: number;
  direction: number;
}

/**
 * What a new value from the parent is: one that was reported to it, another that it gives in reply,
 * as a parent that rounds does, or one of its own accord.
 */
export type News = "echo" | "reply" | "takeover";

interface Report {
  values: Values;
  at: number;
  /** Whether the control has rendered without it. */
  isOverdue: boolean;
}

/** Input within this many ms of the last follows on from it. */
const FOLLOW_ON = 500;
/** A value that comes within this many ms of a report is the parent's reply to it. */
const REPLY_WITHIN = 1000;
/** A parent that refuses everything must not fill the memory. */
const MAX_REPORTS = 1000;

const distance = (a: Values, b: Values) =>
  Math.max(0, ...a.map((value, thumb) => Math.abs(value - (b[thumb] ?? value))));

/**
 * The values that a control has reported and its parent has not yet handed back. A late parent and a
 * refusing one look alike, so this decides when input builds on the last of them.
 */
export function createReports() {
  let waiting: Report[] = [];
  /** False once the parent has given a value that was never reported. */
  let isLastInForce = false;
  let input = { heading: { thumb: 0, direction: 0 }, at: -Infinity, isRendered: true };
  /** How long the parent last took to hand a value back, in ms; 0 if it was prompt. */
  let delay = 0;
  /** For a value that glides to what is set, as a spring does: how far off it may be on its way. */
  let glide: { reach: number; movedAt: number } | undefined;

  const since = (time: number) => performance.now() - time;
  const last = () => (isLastInForce ? waiting.at(-1)?.values : undefined);

  function followsOn(heading?: Heading): boolean {
    if (!input.isRendered || (glide && since(glide.movedAt) < FOLLOW_ON)) return true;
    // A parent that is known to be late cannot have answered yet, so it has refused nothing.
    if (since(input.at) < delay * 1.5) return true;
    const turnsBack =
      heading?.thumb === input.heading.thumb && heading.direction * input.heading.direction < 0;
    return since(input.at) < FOLLOW_ON && !turnsBack;
  }

  return {
    /** The last report, until the parent hands it back or overrules it. */
    last,
    /** Whether input that goes this way builds on the last report. */
    followsOn,

    noteInput(heading: Heading | undefined) {
      input = { heading: heading ?? input.heading, at: performance.now(), isRendered: false };
    },

    add(values: Values) {
      waiting.push({ values, at: performance.now(), isOverdue: false });
      if (waiting.length > MAX_REPORTS) waiting.shift();
      isLastInForce = true;
    },

    /** Notes that a live value has stayed where it was on being set, and so will glide there. */
    expectGlide(from: Values) {
      const target = last();
      if (!target) return;
      // Twice the distance leaves room for a spring's overshoot.
      const reach = Math.max(glide?.reach ?? 0, 2 * distance(from, target));
      glide = { reach, movedAt: performance.now() };
    },

    /** Whether a live value is only on its way to the last report. */
    isGlidingThrough(values: Values): boolean {
      const target = last();
      if (
        glide &&
        target &&
        !sameValues(values, target) &&
        distance(values, target) <= glide.reach
      ) {
        glide.movedAt = performance.now();
      } else {
        glide = undefined;
      }
      return glide !== undefined;
    },

    /** Takes in a new value from the parent. `isIt` says whether a report is that value. */
    hear(isIt: (values: Values) => boolean): News {
      const index = waiting.findIndex((report) => isIt(report.values));
      const echoed = waiting[index];
      if (echoed) {
        delay = echoed.isOverdue ? Math.min(FOLLOW_ON, since(echoed.at)) : 0;
        waiting = waiting.slice(index + 1);
        return "echo";
      }
      isLastInForce = false;
      if (since(waiting.at(-1)?.at ?? -Infinity) < REPLY_WITHIN) return "reply";
      waiting = [];
      return "takeover";
    },

    noteRender() {
      input.isRendered = true;
      for (const report of waiting) report.isOverdue = true;
    },
  };
}
