/** `setTimeout` fires at once when its delay is longer than this. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** A timer that can be paused, and resumes with the time that was left. */
export function createCountdown(onEnd: () => void) {
  let left = 0;
  let startedAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function run(running: boolean) {
    if (running && !timer && left > 0) {
      startedAt = performance.now();
      timer = setTimeout(end, Math.min(left, MAX_TIMEOUT));
    } else if (!running && timer) {
      clearTimeout(timer);
      timer = undefined;
      // A timer that is overdue must still end when it resumes.
      left = Math.max(1, left - (performance.now() - startedAt));
    }
  }

  /** Stops, and sets the time left in milliseconds. With 0 it never ends. */
  function reset(duration: number) {
    run(false);
    left = duration;
  }

  function end() {
    reset(0);
    onEnd();
  }

  return { run, reset };
}

export type Countdown = ReturnType<typeof createCountdown>;
