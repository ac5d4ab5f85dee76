import { currentValue, type LiveValue } from "../../shared/liveValue.js";
import { constrain, readingOf, toFraction, type Range } from "./range.js";
import type { AnyValue } from "../value/types.js";
import { toValues } from "../value/values.js";

interface StaticRange extends Range {
  value?: AnyValue | LiveValue<AnyValue>;
  defaultValue?: AnyValue;
  reading?: unknown;
}

/** What a control shows when it first renders, worked out without hooks. */
export function staticThumbs(range: StaticRange) {
  const given = currentValue(range.value) ?? range.defaultValue;
  const values = toValues("value", given, range.min).map((value) => constrain(range, value));
  return {
    thumbs: values.map((value) => ({
      value,
      fraction: toFraction(range, value),
      text: range.format(value),
      dragging: false,
    })),
    reading: readingOf(range, currentValue(range.reading) as number | undefined),
  };
}
