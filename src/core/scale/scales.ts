import type { PropType } from "../../shared/propTypes.js";
import { safeCall } from "../../shared/safeCall.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";

/** Places values along a track. `fraction` runs from 0 at `min` to 1 at `max`. */
export interface Scale {
  toFraction(value: number, min: number, max: number): number;
  fromFraction(fraction: number, min: number, max: number): number;
}

export const scaleType: PropType = (value) => {
  const { toFraction, fromFraction } = value as Partial<Scale>;
  const isCustom = typeof toFraction === "function" && typeof fromFraction === "function";
  return isCustom || value === "linear" || value === "log" ? value : undefined;
};

export const linear: Scale = {
  // In halves, since the whole span may be too large for a number.
  toFraction: (value, min, max) => (value / 2 - min / 2) / (max / 2 - min / 2),
  fromFraction: (fraction, min, max) => min + fraction * (max - min),
};

export const log: Scale = {
  toFraction: (value, min, max) =>
    (Math.log(value) - Math.log(min)) / (Math.log(max) - Math.log(min)),
  fromFraction: (fraction, min, max) => min * (max / min) ** fraction,
};

/** A user's scale, which gives way to the linear one wherever it throws. */
const withLinearFallback = (scale: Scale): Scale => ({
  toFraction: (...args) => safeCall(() => scale.toFraction(...args)) ?? linear.toFraction(...args),
  fromFraction: (...args) =>
    safeCall(() => scale.fromFraction(...args)) ?? linear.fromFraction(...args),
});

export function resolveScale(scale: "linear" | "log" | Scale | undefined, min: number): Scale {
  if (typeof scale === "object") return withLinearFallback(scale);
  if (HAS_ENV && process.env.NODE_ENV !== "production" && scale === "log" && min <= 0) {
    warnOnce(`\`scale\` "log" needs a \`min\` above 0, but it is ${min}. The scale is linear.`);
  }
  return scale === "log" && min > 0 ? log : linear;
}
