import { roundCoordinate } from "../shared/numbers.js";
import { RADIANS } from "./geometry.js";

// Path data around the origin. Angles are in degrees, clockwise from the top.

const point = (radius: number, angle: number) =>
  `${roundCoordinate(radius * Math.sin(angle * RADIANS))} ${roundCoordinate(-radius * Math.cos(angle * RADIANS))}`;

/** In two halves, since one SVG arc cannot make a whole circle. */
export function arcPath(radius: number, from: number, to: number): string {
  const half = `A${radius} ${radius} 0 0 ${+(to > from)} `;
  return `M${point(radius, from)}${half}${point(radius, (from + to) / 2)}${half}${point(radius, to)}`;
}

export const rayPath = (inner: number, outer: number, angle: number): string =>
  `M${point(inner, angle)} ${point(outer, angle)}`;
