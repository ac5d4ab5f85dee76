import { currentValue, type LiveValue } from "../../shared/liveValue.js";
import type { AnyValue } from "../value/types.js";
import { toValues } from "../value/values.js";
import type { Range } from "./range.js";
import { constrain, initialValue, readingOf, toFraction } from "./stops.js";

interface StaticRange extends Range {
  value?: AnyValue | LiveValue<AnyValue>;
  defaultValue?: AnyValue;
  reading?: unknown;
}

/** What a control shows when it first renders, worked out without hooks. */
export function staticThumbs(range: StaticRange) {
  const given = currentValue(range.value) ?? range.defaultValue;
  const values = toValues("value", given, initialValue(range)).map((value) =>
    constrain(range, value),
  );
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
