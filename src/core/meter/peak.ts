/**
 * Follows the greatest value of the last `holdFor` ms, which counts as a peak while it is above the
 * present value. A timer runs only while there is one, and `onFall` gets the next when its time is up.
 */
export function followPeak(holdFor: number, onFall: (peak: number | undefined) => void) {
  /** Values that were left behind and may yet be the greatest: each is less, and later, than the last. */
  let past: { value: number; until: number }[] = [];
  let present: number | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function wait() {
    const [peak] = past;
    timer = peak ? setTimeout(expire, peak.until - performance.now()) : undefined;
  }

  function expire() {
    // The first is due, whatever a coarse clock says.
    past = past.slice(1).filter(({ until }) => until > performance.now());
    wait();
    onFall(past[0]?.value);
  }

  return {
    /** Takes the present value, and gives the peak. */
    see(value: number | null): number | undefined {
      const [before] = past;
      if (present !== null && value !== null && present > value) {
        past.push({ value: present, until: performance.now() + holdFor });
      }
      present = value;
      while (past.length > 0 && (value === null || (past.at(-1)?.value as number) <= value)) {
        past.pop();
      }
      if (past[0] !== before) {
        clearTimeout(timer);
        wait();
      }
      return past[0]?.value;
    },
    stop: () => clearTimeout(timer),
  };
}
