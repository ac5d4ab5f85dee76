/** `setTimeout` fires at once if it is given more ms than this. */
const MAX_DELAY = 2 ** 31 - 1;

/** Follows the greatest value of the last `getHoldTime()` ms. `onExpire` is called when it drops. */
export function createPeakTracker(getHoldTime: () => number, onExpire: () => void) {
  /** The values that may yet be the greatest. Each is less, and was left later, than the one before. */
  let past: { value: number; leftAt: number }[] = [];
  let present: number | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const timeLeft = (peak: { leftAt: number }, holdTime = getHoldTime()) =>
    peak.leftAt + holdTime - performance.now();

  /** A timer runs only while there is a peak. */
  function restartTimer() {
    clearTimeout(timer);
    if (!past[0]) return;
    const delay = timeLeft(past[0]);
    timer = delay > MAX_DELAY ? setTimeout(restartTimer, MAX_DELAY) : setTimeout(expire, delay);
  }

  function expire() {
    // The first one is due, whatever a coarse clock says.
    past = past.slice(1).filter((peak) => timeLeft(peak) > 0);
    restartTimer();
    onExpire();
  }

  return {
    /** The peak that there would be with this value. It changes nothing, so a render can call it. */
    get(value: number, holdTime: number): number {
      const peak = past.find((one) => timeLeft(one, holdTime) > 0);
      return Math.max(value, present ?? value, peak?.value ?? value);
    },

    record(value: number | null) {
      const [first] = past;
      if (value === null || getHoldTime() <= 0) {
        past = [];
      } else {
        if (present !== null && present > value) {
          past.push({ value: present, leftAt: performance.now() });
        }
        while ((past.at(-1)?.value ?? NaN) <= value) past.pop();
      }
      present = value;
      if (past[0] !== first) restartTimer();
    },

    /** Runs the timer until the returned function is called. */
    start(): () => void {
      restartTimer();
      return () => clearTimeout(timer);
    },
  };
}
