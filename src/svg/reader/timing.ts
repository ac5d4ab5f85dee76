import { ANIMATION_ELEMENTS, indexById, type TreeElement } from "./tree.js";

/** How long an animation takes, in milliseconds. An endless one counts for one round. */
export interface Timing {
  duration: number;
  endless: boolean;
}

const MILLISECONDS: Record<string, number> = { h: 3_600_000, min: 60_000, s: 1000, ms: 1 };
const SYNCBASE = /^(.+)\.(begin|end)([+-].+)?$/;

/** A SMIL clock value such as "2s", "-150ms" or "01:30", in milliseconds; else NaN. */
function parseClock(text = ""): number {
  const [, sign, digits, unit = "s"] = /^([+-]?)([\d.:]+)(h|min|s|ms)?$/.exec(text.trim()) ?? [];
  const amount = digits?.split(":").reduce((total, part) => total * 60 + Number(part), 0) ?? NaN;
  return (sign === "-" ? -amount : amount) * (MILLISECONDS[unit] ?? NaN);
}

const earliest = (times: number[]) =>
  times.reduce((least, time) => (time < least ? time : least), Infinity);

/** The timing of each SMIL animation. One that waits for an event has a duration of 0. */
export function smilTimings(elements: TreeElement[]): Timing[] {
  const animations = elements.filter(({ name }) => ANIMATION_ELEMENTS.has(name));
  const byId = indexById(animations);
  const firstBegins = new Map<TreeElement, number>();
  const resolving = new Set<TreeElement>();
  let restarts = false;

  function timesIn(list: string): number[] {
    return list.split(";").map((item) => {
      const [, id, edge, offset = "0"] = SYNCBASE.exec(item.replace(/[\s\\]/g, "")) ?? [];
      const base = byId.get(id ?? "");
      if (!base) return parseClock(item);
      return (edge === "end" ? endOf(base) : beginOf(base)) + parseClock(offset);
    });
  }

  function beginOf(animation: TreeElement): number {
    const known = firstBegins.get(animation);
    if (known !== undefined) return known;
    if (resolving.has(animation)) {
      // Animations that start each other go round for ever. Only an offset can start the round.
      restarts = true;
      return earliest((animation.attributes.begin ?? "0").split(";").map(parseClock));
    }
    resolving.add(animation);
    const begin = earliest(timesIn(animation.attributes.begin ?? "0"));
    firstBegins.set(animation, begin);
    return begin;
  }

  function activeDuration({ attributes }: TreeElement): number {
    const once = parseClock(attributes.dur) || 0;
    const limit = earliest([
      once * Number(attributes.repeatCount),
      parseClock(attributes.repeatDur),
    ]);
    return limit < Infinity ? limit : once;
  }

  const cutoffOf = ({ attributes }: TreeElement) => parseClock(attributes.end);
  const endOf = (animation: TreeElement) =>
    earliest([beginOf(animation) + activeDuration(animation), cutoffOf(animation)]);

  return animations.map((animation) => {
    const { begin = "0", repeatCount, repeatDur } = animation.attributes;
    const repeats = (repeatDur ?? repeatCount)?.trim() === "indefinite";
    const cutoff = cutoffOf(animation);
    const offsets = begin.split(";").map(parseClock);
    const lastBegin = offsets.reduce(
      (last, time) => (time > last ? time : last),
      beginOf(animation),
    );
    if (lastBegin === Infinity) return { duration: 0, endless: false };
    if (repeats && cutoff >= 0) return { duration: cutoff, endless: restarts };
    const end = (repeats ? Math.max(lastBegin, 0) : lastBegin) + activeDuration(animation);
    return { duration: earliest([end, cutoff]), endless: repeats || restarts };
  });
}

export const longest = (timings: Timing[]): Timing => ({
  duration: Math.round(timings.reduce((most, { duration }) => Math.max(most, duration), 0)),
  endless: timings.some(({ endless }) => endless),
});
