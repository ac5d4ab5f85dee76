import { useState, type AriaAttributes } from "react";
import { flag, type Flag } from "../../shared/flag.js";
import { currentValue, isMotionValue, type LiveValue } from "../../shared/liveValue.js";
import { numberProp } from "../../shared/numbers.js";
import { definedProps } from "../../shared/splitProps.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useLabelling } from "../labelling/useLabelling.js";
import type { Localization } from "../messages/localization.js";
import { meterMessages, type MeterMessages } from "../messages/meter.js";
import { createFeed, type Sample } from "./meterStore.js";
import { measure, measuredValue, measureValue } from "./measurement.js";
import { meterAxis } from "./meterAxis.js";
import { shownValue } from "./paint.js";
import type { Measurement, MeterOptions } from "./types.js";

export interface MeterRootProps extends AriaAttributes {
  role: "meter";
  id?: string;
  "data-no-data"?: Flag;
  "data-stale"?: Flag;
  "data-off-scale"?: "above" | "below";
}

type Source = number | null | undefined | LiveValue<number | null>;

/** Follows a plain value or a `MotionValue`. The sample is the last that needed a render. */
function useFeed(source: Source, value: number | null, holdFor: number) {
  const [sample, setSample] = useState<Sample>();
  const [feed] = useState(() => createFeed(setSample));
  const live = isMotionValue(source) ? source : undefined;
  const plain = live ? null : value;

  useClientLayoutEffect(() => (holdFor > 0 ? feed.holdPeaks(holdFor) : undefined), [holdFor, feed]);
  useClientLayoutEffect(() => {
    if (!live) return feed.note(plain);
    const read = () => measuredValue(live.get(), null);
    // It may have changed since the render.
    feed.arrive(read());
    return live.on("change", () => feed.arrive(read()));
  }, [live, plain, feed]);

  return { feed, sample };
}

export type Meter = ReturnType<typeof useMeter>;

/** The reading and the ARIA that a meter and a gauge share. */
export function useMeter(
  options: MeterOptions & { showValue?: boolean },
  localization: Localization<MeterMessages>,
  withoutValue: "min" | "no data",
) {
  const messages = localization.messages
    ? { ...meterMessages, ...localization.messages }
    : meterMessages;
  const axis = meterAxis(options, localization.formatNumber ?? String);
  const source = options.value as Source;
  const measured = measuredValue(currentValue(source), withoutValue === "min" ? axis.min : null);
  const holdFor = numberProp("peakHold", options.peakHold, 0);
  const { feed, sample } = useFeed(source, measured, holdFor);

  const heldPeak = (peak: number | undefined) => (holdFor > 0 ? (peak ?? -Infinity) : undefined);
  const value = shownValue({ value: measured, last: sample?.last ?? null }, options.stale);
  const measurement = measure(options, axis, value, heldPeak(sample?.peak));

  /** The reading for a later sample, unless that needs a picture of another shape. */
  function readingOf(later: Sample): Measurement | undefined {
    const moved = measureValue(
      axis,
      measurement.bands,
      shownValue(later, measurement.stale),
      heldPeak(later.peak),
    );
    const isSameShape =
      moved.hasData === measurement.hasData && moved.offScale === measurement.offScale;
    return isSameShape ? { ...measurement, ...moved } : undefined;
  }

  const labelling = useLabelling(options);

  const rootProps: MeterRootProps = {
    role: "meter",
    "aria-label": labelling.name,
    "aria-valuemin": measurement.min,
    "aria-valuemax": measurement.max,
    // The role needs one even with no data. The text is what is spoken.
    "aria-valuenow": measurement.value,
    ...definedProps({
      id: labelling.field?.controlId,
      "aria-labelledby": labelling.labelledBy,
      "aria-describedby": labelling.describedBy,
      "data-no-data": flag(!measurement.hasData),
      "data-stale": flag(measurement.stale),
      "data-off-scale": measurement.offScale,
    }),
  };
  return {
    axis,
    messages,
    feed,
    value,
    measurement,
    readingOf,
    rootProps,
    labelProps: definedProps({ id: labelling.labelId }),
  };
}
