// The places of the shapes that move with the value, which the face and the painter share.

import { lineBetween } from "../../core/scale/straightPoints.js";
import { percent } from "../../shared/numbers.js";

/** The svg is as long as the bar and this many px across. Its scale overflows it. */
export const BREADTH = 12;

/** A share of the breadth, so that CSS can make a meter thinner. */
export const share = (from: number, to: number) => ({
  from: percent(from / BREADTH),
  to: percent(to / BREADTH),
  size: percent((to - from) / BREADTH),
});

export const BAR_WIDTH = 8;
const BAR = /* @__PURE__ */ share(2, 2 + BAR_WIDTH);

/** A rectangle over a stretch of the bar. */
export const stretch = (vertical: boolean, from: number, to: number, across = BAR) =>
  vertical
    ? { x: across.from, y: percent(1 - to), width: across.size, height: percent(to - from) }
    : { x: percent(from), y: across.from, width: percent(to - from), height: across.size };

/** An overflow takes at least this share of the bar, so that 751 in a capacity of 750 can be seen. */
const MIN_OVERFLOW = 0.03;

export function overflowShapes(
  { fraction }: { fraction: number },
  capacity: number,
  vertical: boolean,
) {
  const from = Math.min(capacity, 1 - MIN_OVERFLOW);
  const to = Math.max(from + MIN_OVERFLOW, fraction);
  return {
    bar: stretch(vertical, from, to),
    stripes: lineBetween(vertical, [from, "50%"], [to, "50%"]),
  };
}

/** At the very bottom, it would only make an idle meter look lit. */
export const peakLine = (vertical: boolean, peak: number) => ({
  ...lineBetween(vertical, [peak, BAR.from], [peak, BAR.to]),
  visibility: peak > 0 ? undefined : "hidden",
});
