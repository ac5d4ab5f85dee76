import { currentValue, type LiveValue } from "../shared/liveValue.js";
import { constrain, toFraction, type Range } from "./range.js";
import type { AnyValue } from "./types.js";
import { toValues } from "./values.js";

/** The thumbs that a control shows when it first renders, worked out without hooks. */
export const stillThumbs = (
  range: Range & { value?: AnyValue | LiveValue<AnyValue>; defaultValue?: AnyValue },
) =>
  toValues("value", currentValue(range.value) ?? range.defaultValue, range.min, (value) =>
    constrain(range, value),
  ).map((value) => ({ fraction: toFraction(range, value), text: range.format(value) }));
