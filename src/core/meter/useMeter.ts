import type { AriaAttributes } from "react";
import { flag, type Flag } from "../../shared/flag.js";
import { assignDefined } from "../../shared/splitProps.js";
import { useLabelling } from "../labelling/useLabelling.js";
import type { Localization } from "../messages/localization.js";
import { withMeterDefaults, type MeterMessages } from "../messages/meter.js";
import { measure, measureValue } from "./measurement.js";
import { meterAxis } from "./meterAxis.js";
import type { Sample } from "./meterStore.js";
import type { Measurement, MeterOptions } from "./types.js";

export interface MeterRootProps extends AriaAttributes {
  role: "meter";
  id?: string;
  "data-no-data"?: Flag;
  "data-stale"?: Flag;
  "data-off-scale"?: "above" | "below";
}

export type Meter = ReturnType<typeof useMeter>;

/** The measurement and the ARIA that a meter and a gauge share. */
export function useMeter(
  options: MeterOptions & { showValue?: boolean },
  localization: Localization<MeterMessages>,
  sample: Sample,
) {
  const axis = meterAxis(options, localization.formatNumber ?? String);
  const measurement = measure(options, axis, sample);
  const labelling = useLabelling(options);

  const rootProps: MeterRootProps = {
    role: "meter",
    "aria-label": labelling.name,
    "aria-valuemin": measurement.min,
    "aria-valuemax": measurement.max,
    // The role needs a value even when there is no data. The text is what is spoken.
    "aria-valuenow": measurement.value,
  };
  assignDefined(rootProps, {
    id: labelling.field?.controlId,
    "aria-labelledby": labelling.labelledBy,
    "aria-describedby": labelling.describedBy,
    "data-no-data": flag(!measurement.hasData),
    "data-stale": flag(measurement.stale),
    "data-off-scale": measurement.offScale,
  });

  return {
    axis,
    measurement,
    rootProps,
    labelProps: labelling.labelProps,
    messages: withMeterDefaults(localization.messages),

    /** The measurement of a later sample, for a painter, unless it needs other elements. */
    remeasure(later: Sample): Measurement | undefined {
      const moved = measureValue(axis, measurement.bands, later);
      const isSameShape =
        moved.hasData === measurement.hasData && moved.offScale === measurement.offScale;
      return isSameShape ? { ...measurement, ...moved } : undefined;
    },
  };
}
