// The places of the shapes that move with the value, which the face and the painter share.

import { RADIANS, rayPath } from "../../core/scale/ring.js";
import { roundCoordinate } from "../../shared/numbers.js";
import type { GaugeLayout } from "./types.js";

export const angleAt = ({ startAngle, sweep }: GaugeLayout, fraction: number): number =>
  startAngle + fraction * sweep;

export const turnOf = (gauge: GaugeLayout, fraction: number): string =>
  `rotate(${roundCoordinate(angleAt(gauge, fraction))})`;

/** The fill is one dash along the whole track, since a dash can glide round it and a path cannot. */
export function dashOf({ radius, sweep, originFraction }: GaugeLayout, fraction: number): string {
  const length = radius * sweep * RADIANS;
  const gap = roundCoordinate(Math.min(fraction, originFraction) * length);
  const dash = roundCoordinate(Math.abs(fraction - originFraction) * length);
  return `0 ${gap} ${dash} ${Math.ceil(2 * length)}`;
}

export const peakPath = (gauge: GaugeLayout, peak: number): string =>
  rayPath(
    gauge.radius - gauge.trackWidth / 2,
    gauge.radius + gauge.trackWidth / 2,
    angleAt(gauge, peak),
  );
