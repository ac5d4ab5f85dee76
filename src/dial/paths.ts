import { roundCoordinate } from "../shared/numbers.js";
import { RADIANS } from "./geometry.js";

/** A point as path data, in a square with the dial's centre at its middle. */
function pointAt(size: number, radius: number, angle: number): string {
  const x = size / 2 + radius * Math.sin(angle * RADIANS);
  const y = size / 2 - radius * Math.cos(angle * RADIANS);
  return `${roundCoordinate(x)} ${roundCoordinate(y)}`;
}

/** In two halves, since one SVG arc cannot make a whole circle. */
export function arcPath(size: number, radius: number, from: number, to: number): string {
  const half = (angle: number) =>
    `A${radius} ${radius} 0 0 ${+(to > from)} ${pointAt(size, radius, angle)}`;
  return `M${pointAt(size, radius, from)}${half((from + to) / 2)}${half(to)}`;
}

export const rayPath = (size: number, inner: number, outer: number, angle: number): string =>
  `M${pointAt(size, inner, angle)}L${pointAt(size, outer, angle)}`;
