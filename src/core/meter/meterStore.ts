import { asMotionValue } from "../../shared/liveValue.js";
import { numberProp } from "../../shared/numbers.js";
import type { Store } from "../../shared/store.js";
import { measuredValue } from "./measurement.js";
import { createPeakTracker } from "./peak.js";
import type { MeterOptions } from "./types.js";

type MeterProps = Pick<MeterOptions, "value" | "stale" | "peakHold">;

/** What a meter shows at one moment. */
export interface Sample {
  /** The present value; or the last one, if there is none now and the meter is stale. */
  value: number | null;
  /** The recent maximum, with `peakHold`. */
  peak?: number;
}

/** Writes a sample straight to the DOM. It returns false if the picture needs other elements. */
export type Painter = (sample: Sample) => boolean;

export type MeterStore = ReturnType<typeof createMeterStore>;

const holdTimeOf = ({ peakHold }: MeterProps) =>
  peakHold === Infinity ? peakHold : Math.max(0, numberProp("peakHold", peakHold, 0));

/** A meter's history: its last value and its peaks. Renders and painters both read it by `getSample`. */
export function createMeterStore(store: Store<MeterProps>) {
  const peaks = createPeakTracker(() => holdTimeOf(store.getProps()), show);
  let lastValue: number | null = null;
  let painter: Painter | undefined;

  /** A render passes its own props, which the store does not have yet. */
  function getSample(props = store.getProps()): Sample {
    const measured = measuredValue(props.value);
    const value = measured ?? (props.stale ? lastValue : null);
    const holdTime = holdTimeOf(props);
    if (value === null || holdTime === 0) return { value };
    // A gap in the data ends a peak.
    return { value, peak: measured === null ? value : peaks.get(value, holdTime) };
  }

  function record() {
    const value = measuredValue(store.getProps().value);
    lastValue = value ?? lastValue;
    peaks.record(value);
  }

  function show() {
    if (!painter?.(getSample())) store.notify();
  }

  store.onRender(record);
  store.watch(holdTimeOf, peaks.start);
  store.watch(
    (props) => asMotionValue<unknown>(props.value),
    (motionValue) =>
      motionValue.on("change", () => {
        record();
        show();
      }),
  );

  return {
    getSample,
    /** React does not know what was painted before it rendered, so a new painter starts at once. */
    setPainter(next: Painter | undefined) {
      painter = next;
      painter?.(getSample());
    },
  };
}
