/** Milliseconds for one turn at speed 1. */
export const TURN = 1200;

// spinner.css repeats these. Over three turns, neither end of the arc ever moves backwards.
export const TURNS_PER_BOUNCE = 3;
const MIN_SPAN = 10;
const MAX_SPAN = 340;

/** The length of the "smooth" arc, in degrees. */
export const SMOOTH_SPAN = 90;

export type SpinnerAnimation = "bounce" | "smooth";

export interface SpinnerFrame {
  /** Where the arc starts, in degrees clockwise from the top, from 0 up to 360. */
  angle: number;
  /** The arc's length, in degrees clockwise from `angle`. */
  span: number;
}

/** A remainder that is never negative. */
export const wrap = (value: number, period: number): number => ((value % period) + period) % period;

/** The arc after some turns, which are negative when counterclockwise. */
export function frameAt(turns: number, animation: SpinnerAnimation): SpinnerFrame {
  const swing = Math.sin((Math.PI * turns) / TURNS_PER_BOUNCE) ** 2;
  return {
    angle: wrap(turns * 360, 360),
    span: animation === "smooth" ? SMOOTH_SPAN : MIN_SPAN + (MAX_SPAN - MIN_SPAN) * swing,
  };
}

/** Counts turns from elapsed time. It asks for frames only while it moves and has a listener. */
export function createClock() {
  const listeners = new Set<() => void>();
  let turnsAtChange = 0;
  let changedAt = 0;
  let velocity = 0;
  let request: number | undefined;

  const turns = () => turnsAtChange + ((performance.now() - changedAt) * velocity) / TURN;

  function schedule() {
    if (request !== undefined) cancelAnimationFrame(request);
    const isWanted = velocity !== 0 && listeners.size > 0;
    request = isWanted ? requestAnimationFrame(tick) : undefined;
  }

  function tick() {
    schedule();
    listeners.forEach((listener) => listener());
  }

  return {
    turns,
    /** 1 is the normal speed clockwise, -1 counterclockwise, and 0 a pause. */
    setVelocity(next: number) {
      turnsAtChange = turns();
      changedAt = performance.now();
      velocity = next;
      schedule();
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      schedule();
      listener();
      return () => {
        listeners.delete(listener);
        schedule();
      };
    },
  };
}
