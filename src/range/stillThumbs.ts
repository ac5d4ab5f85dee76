import { currentValue, type LiveValue } from "../shared/liveValue.js";
import { SERVER_LOCALE } from "../shared/locale.js";
import { numberProp } from "../shared/numbers.js";
import { constrain, formatValue, toFraction, type Range } from "./range.js";
import type { AnyValue, RangeOptions } from "./types.js";
import { toValues } from "./values.js";

interface StillOptions extends RangeOptions {
  value?: AnyValue | LiveValue<AnyValue>;
  defaultValue?: AnyValue;
}

/** The thumbs that a control shows when it first renders, worked out without hooks. */
export const stillThumbs = (
  range: Range,
  { value, defaultValue, locale = SERVER_LOCALE, format }: StillOptions,
) =>
  toValues(currentValue(value) ?? defaultValue ?? range.min)
    .map((one) => constrain(range, numberProp("value", one, range.min)))
    .sort((a, b) => a - b)
    .map((one) => ({
      fraction: toFraction(range, one),
      text: formatValue(range, one, locale, format),
    }));
