import { isMotionValue, type LiveValue } from "../../shared/liveValue.js";
import { createReports, type Heading, type News } from "./pendingChanges.js";
import type { AnyValue, ChangeReason, ValueOptions, Values } from "./types.js";
import { sameValues } from "./values.js";

/** What the last render knew: the options, and the following. Nothing writes to it. */
export interface Snapshot<V> extends Readonly<ValueOptions<V>> {
  /** The values on screen. */
  readonly values: Values;
  /** The same, before they were pulled inside the range. */
  readonly given: Values;
  /** The values after a form reset. */
  readonly defaults: Values;
  /** Pulls a value inside the range. */
  constrainOne(value: number): number;
  /** Gives values the shape in which the caller passed them. */
  present(values: Values): V;
}

/** Changes that belong together, and end in one commit. */
interface Gesture {
  reason: ChangeReason;
  /** The last values reported, unless the parent has since set its own. */
  reported: Values | undefined;
}

type OutsideListener = (news: Exclude<News, "echo">, before: Values) => void;

export type ValueStore = ReturnType<typeof createValueStore>;

const listOf = (value: AnyValue): Values => (value === null ? [] : [value].flat().map(Number));

function headingOf(from: Values, to: Values): Heading {
  const thumb = Math.max(
    0,
    to.findIndex((value, index) => value !== from[index]),
  );
  return { thumb, direction: Math.sign((to[thumb] ?? 0) - (from[thumb] ?? 0)) };
}

/**
 * Reports a control's changes and commits. Every change opens or continues a gesture, which `commit`
 * ends. `show` renders the control after a change.
 */
export function createValueStore<V extends AnyValue>(
  now: () => Snapshot<V>,
  show: (values: Values) => void,
  isLocked: () => boolean,
) {
  const reports = createReports();
  const outsideListeners = new Set<OutsideListener>();
  let gesture: Gesture | undefined;
  /** The values that the parent was last known to hold. */
  let known: Values | undefined;

  const inRange = (values: Values) => values.map(now().constrainOne);

  /** What the parent holds, in range or not. A live value can be ahead of the last render. */
  function given(): Values {
    const { value, given } = now();
    const live = isMotionValue(value) ? listOf(value.get() as V) : given;
    return live.every(Number.isFinite) ? live : given;
  }

  const held = () => inRange(given());

  /** The values that input starts from: the last ones reported, if it follows on from them. */
  function latest(heading?: Heading): Values {
    const last = reports.last();
    return last && (gesture || reports.followsOn(heading)) ? inRange(last) : held();
  }

  function setLive(live: LiveValue<V>, values: Values) {
    live.set(now().present(values));
    reports.expectGlide(listOf(live.get()));
  }

  function report(values: Values, reason: ChangeReason) {
    const { value, present, onValueChange } = now();
    gesture = { reason, reported: values };
    reports.add(values);
    show(values);
    if (isMotionValue(value)) setLive(value as LiveValue<V>, values);
    onValueChange?.(present(values), { reason });
  }

  /** Calls and resets come from the app, and work on a control that is closed to the user. */
  const isBarred = (reason: ChangeReason) =>
    reason !== "action" && reason !== "reset" && isLocked();

  /** Reports values, if they differ. A step gives its `heading`, since a wrap would belie it. */
  function change(target: Values, reason: ChangeReason, heading?: Heading) {
    if (!isBarred(reason)) {
      const values = inRange(target);
      // The parent may end up with its own value or the last report, so a change from either counts.
      const rivals = [latest(heading), inRange(reports.last() ?? held())];
      const isNew = rivals.some((rival) => !sameValues(rival, values));
      reports.noteInput(heading ?? (isNew ? headingOf(held(), values) : undefined));
      if (isNew) report(values, reason);
    }
    if (reason === "cancel") gesture = undefined;
  }

  /** Ends the gesture, if there is one. With a reason, it commits even if nothing has changed. */
  function commit(reason = gesture?.reason) {
    if (reason === undefined || isBarred(reason)) {
      gesture = undefined;
      return;
    }
    const last = gesture?.reported ?? latest();
    const values = inRange(last);
    // The range has narrowed since, and the parent must hear of the value that is committed.
    if (!sameValues(values, last)) report(values, reason);
    gesture = undefined;
    now().onValueCommit?.(now().present(values), { reason });
  }

  /** Takes in what the parent holds now. */
  function hear() {
    const [last, present] = [known, given()];
    known = present;
    if (!last || sameValues(last, present)) return;
    // Both are seen through today's range, so that a change of range is no news.
    const [before, values] = [inRange(last), inRange(present)];
    if (sameValues(before, values)) return;
    const news = reports.hear((reported) => sameValues(inRange(reported), values));
    if (news === "echo") return;
    if (news === "takeover" && gesture) gesture.reported = undefined;
    for (const listener of outsideListeners) listener(news, before);
  }

  return {
    latest,
    change,
    commit,
    /** The kind of gesture that is open, if one is. */
    gesture: () => gesture?.reason,

    /** A whole gesture in one call. */
    set(values: Values, reason: ChangeReason, heading?: Heading) {
      commit();
      change(values, reason, heading);
      commit();
    },

    /** Calls `listener` when the parent gives a value that was never reported. */
    onOutsideChange(listener: OutsideListener): () => void {
      outsideListeners.add(listener);
      return () => outsideListeners.delete(listener);
    },

    afterRender() {
      if (!isMotionValue(now().value) || known === undefined) hear();
      reports.noteRender();
      if (gesture && isLocked()) gesture = undefined;
    },

    afterLiveChange(value: V) {
      if (reports.isGlidingThrough(listOf(value))) return;
      hear();
    },
  };
}
