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

/** What one animation's attributes say of its time, in milliseconds. */
interface Schedule {
  /** The first time that is known to start it. */
  begin: number;
  /** The times at which it starts by itself. */
  offsets: number[];
  duration: number;
  cutoff: number;
  repeats: boolean;
  /** The animations that its begin or its end starts. */
  followers: { schedule: Schedule; edge: string; offset: number }[];
  /** How many of those that start it have yet to be timed. */
  awaited: number;
}

function activeDuration({ attributes }: TreeElement): number {
  const once = parseClock(attributes.dur) || 0;
  const limit = earliest([once * Number(attributes.repeatCount), parseClock(attributes.repeatDur)]);
  return limit < Infinity ? limit : once;
}

const beginList = ({ attributes }: TreeElement) => (attributes.begin ?? "0").split(";");

function scheduleOf(animation: TreeElement): Schedule {
  const { end, repeatCount, repeatDur } = animation.attributes;
  const offsets = beginList(animation).map(parseClock);
  return {
    begin: earliest(offsets),
    offsets,
    duration: activeDuration(animation),
    cutoff: parseClock(end),
    repeats: (repeatDur ?? repeatCount)?.trim() === "indefinite",
    followers: [],
    awaited: 0,
  };
}

function linkedSchedules(animations: TreeElement[]): Schedule[] {
  const byId = indexById(animations);
  const schedules = new Map(animations.map((animation) => [animation, scheduleOf(animation)]));
  for (const [animation, schedule] of schedules) {
    for (const item of beginList(animation)) {
      const [, id = "", edge = "", offset = "0"] = SYNCBASE.exec(item.replace(/[\s\\]/g, "")) ?? [];
      const base = byId.get(id);
      if (!base) continue;
      schedules.get(base)?.followers.push({ schedule, edge, offset: parseClock(offset) });
      schedule.awaited++;
    }
  }
  return [...schedules.values()];
}

/** Gives each animation its first begin, in one pass. Says whether any start each other for ever. */
function resolveBegins(schedules: Schedule[]): boolean {
  const timed = new Set<Schedule>();
  // The loop over this set also visits what is added to it meanwhile.
  const started = new Set(schedules.filter(({ begin }) => begin < Infinity));

  function timeFrom(ready: Schedule[]): void {
    for (let base = ready.pop(); base; base = ready.pop()) {
      if (timed.has(base)) continue;
      timed.add(base);
      const end = earliest([base.begin + base.duration, base.cutoff]);
      for (const { schedule, edge, offset } of base.followers) {
        if (timed.has(schedule)) continue;
        schedule.begin = earliest([schedule.begin, (edge === "end" ? end : base.begin) + offset]);
        if (schedule.begin < Infinity) started.add(schedule);
        schedule.awaited--;
        if (schedule.awaited === 0) ready.push(schedule);
      }
    }
  }

  timeFrom(schedules.filter(({ awaited }) => awaited === 0));
  let loops = false;
  for (const schedule of started) {
    if (timed.has(schedule)) continue;
    // An animation that has started but still waits for a later one is in a loop.
    loops = true;
    timeFrom([schedule]);
  }
  return loops;
}

/** The timing of each SMIL animation. One that waits for an event has a duration of 0. */
export function smilTimings(elements: TreeElement[]): Timing[] {
  const schedules = linkedSchedules(elements.filter(({ name }) => ANIMATION_ELEMENTS.has(name)));
  const loops = resolveBegins(schedules);

  return schedules.map(({ begin, offsets, duration, cutoff, repeats }) => {
    const lastBegin = offsets.reduce((last, time) => (time > last ? time : last), begin);
    if (lastBegin === Infinity) return { duration: 0, endless: false };
    if (repeats && cutoff >= 0) return { duration: cutoff, endless: loops };
    const end = (repeats ? Math.max(lastBegin, 0) : lastBegin) + duration;
    return { duration: earliest([end, cutoff]), endless: repeats || loops };
  });
}

export const longest = (timings: Timing[]): Timing => ({
  duration: Math.round(timings.reduce((most, { duration }) => Math.max(most, duration), 0)),
  endless: timings.some(({ endless }) => endless),
});
