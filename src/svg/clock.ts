/** An animation's time. It is computed from the system clock on demand, so no timer runs. */
export interface Clock {
  readonly running: boolean;
  /** In milliseconds. */
  time(): number;
  set(time: number, running: boolean): void;
}

export function createClock(): Clock {
  let [timeThen, then] = [0, performance.now()];
  const clock = {
    running: true,
    time: (): number => timeThen + (clock.running ? performance.now() - then : 0),
    set(time: number, running: boolean): void {
      [timeThen, then, clock.running] = [time, performance.now(), running];
    },
  };
  return clock;
}
