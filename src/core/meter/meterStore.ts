import { followPeak } from "./peak.js";

/** What a meter knows of its value beyond the present moment. */
export interface Sample {
  value: number | null;
  /** The last value that there was, which a stale meter shows when there is none. */
  last: number | null;
  /** The recent maximum, while that is above the value. */
  peak: number | undefined;
}

/** Draws a sample straight onto the page. It gives false if the picture's shape must change. */
export type Painter = (sample: Sample) => boolean;

export type Feed = ReturnType<typeof createFeed>;

/** Takes in a meter's values, and hands each sample to its painter, or else to `render`. */
export function createFeed(render: (sample: Sample) => void) {
  let sample: Sample = { value: null, last: null, peak: undefined };
  let peaks: ReturnType<typeof followPeak> | undefined;
  let painter: Painter | undefined;

  function show() {
    if (!painter?.(sample)) render(sample);
  }

  function showPeak(peak: number | undefined) {
    sample = { ...sample, peak };
    show();
  }

  function take(value: number | null) {
    sample = { value, last: value ?? sample.last, peak: peaks?.see(value) };
  }

  return {
    /** A value that no render has shown. */
    arrive(value: number | null) {
      take(value);
      show();
    },

    /** A value that a render has just shown, which may not have known its peak or its last value. */
    note(value: number | null) {
      const before = sample;
      take(value);
      if (sample.peak !== before.peak || (value === null && before.value !== null)) show();
    },

    /** Holds peaks for so many ms, until the returned function is called. */
    holdPeaks(holdFor: number): () => void {
      const own = followPeak(holdFor, showPeak);
      peaks = own;
      own.see(sample.value);
      // One that is left from an earlier hold has no timer to end it.
      if (sample.peak !== undefined) showPeak(undefined);
      return () => {
        own.stop();
        peaks = undefined;
      };
    },

    /** A render leaves what was painted out of step with React, so the new painter starts at once. */
    paintWith(next: Painter | undefined) {
      painter = next;
      painter?.(sample);
    },
  };
}
