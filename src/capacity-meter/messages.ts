export interface MeterMessages {
  /** Spoken for a meter that is past its capacity, given the formatted value. */
  overCapacity: (value: string) => string;
}

export const meterMessages: MeterMessages = {
  overCapacity: (value) => `${value}, over capacity`,
};
