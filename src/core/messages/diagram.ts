import { meterMessages, type MeterMessages } from "./meter.js";

/** A diagram speaks of missing and stale data in the same words as a meter. */
export type DiagramMessages = Pick<MeterMessages, "noData" | "stale">;

export const diagramMessages = (overrides?: DiagramMessages): Required<DiagramMessages> => ({
  noData: overrides?.noData ?? meterMessages.noData,
  stale: overrides?.stale ?? meterMessages.stale,
});
