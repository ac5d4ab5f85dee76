export interface RangeMessages {
  /** Spoken for a dial or slider that has a `reading`, given the formatted setpoint and reading. */
  reading?: (value: string, reading: string) => string;
}

export const rangeMessages: Required<RangeMessages> = {
  reading: (value, reading) => `${value}, actual ${reading}`,
};
