"use client";

import { useLabelling } from "../../core/labelling/useLabelling.js";
import type { Localization } from "../../core/messages/localization.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import { createMeterStore } from "../../core/meter/meterStore.js";
import { flag } from "../../shared/flag.js";
import { checkProps } from "../../shared/propTypes.js";
import { assignDefined } from "../../shared/splitProps.js";
import type { Store } from "../../shared/store.js";
import { useStore } from "../../shared/useStore.js";
import { createWidthKeeper, readoutModel } from "./state.js";
import { READOUT_OPTIONS, type ReadoutControl, type ReadoutOptions } from "./types.js";

const createReadoutStore = (store: Store<ReadoutOptions>) => ({
  history: createMeterStore(store),
  widen: createWidthKeeper(),
});

/** `useReadout`, with the internals that the `Readout` component also needs. */
export function useReadoutInternal(
  options: ReadoutOptions,
  localization: Localization<MeterMessages>,
) {
  const { history, widen } = useStore(createReadoutStore, options, [options.value]);
  const stateFor = readoutModel(options, localization, widen);
  const state = stateFor(history.getSample(options).value);
  const labelling = useLabelling(options);
  const rootProps = assignDefined<ReadoutControl["rootProps"]>(
    { role: "group", "data-no-data": flag(state.value === null), "data-stale": flag(state.stale) },
    {
      id: labelling.field?.controlId,
      "aria-label": labelling.name,
      "aria-labelledby": labelling.labelledBy,
      "aria-describedby": labelling.describedBy,
    },
  );
  const readout: ReadoutControl = { ...state, rootProps, labelProps: labelling.labelProps };
  return { readout, stateFor, history };
}

/** The text, the zone and the ARIA of a number that is only shown. It is not a live region. */
export function useReadout(
  options: ReadoutOptions = {},
  localization: Localization<MeterMessages> = {},
): ReadoutControl {
  return useReadoutInternal(checkProps(options, READOUT_OPTIONS), localization).readout;
}
