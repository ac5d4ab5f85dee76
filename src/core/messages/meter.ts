export interface MeterMessages {
  /** Spoken for a meter that is past its capacity, given the formatted value. */
  overCapacity: (value: string) => string;
  /** Spoken for a meter or gauge with no value. */
  noData?: string;
  /** Shown and spoken for a value that is no longer fresh. */
  stale?: string;
  /** Spoken after a value that lies past the top or the bottom of the scale. */
  aboveScale?: string;
  belowScale?: string;
  /** Spoken after the value, given the formatted setpoint. */
  target?: (target: string) => string;
}

export const withMeterDefaults = (messages: Partial<MeterMessages> | undefined) =>
  messages ? { ...meterMessages, ...messages } : meterMessages;

export const meterMessages: Required<MeterMessages> = {
  overCapacity: (value) => `${value}, over capacity`,
  noData: "no data",
  stale: "stale",
  aboveScale: "above the scale",
  belowScale: "below the scale",
  target: (target) => `target ${target}`,
};
