import { percent } from "../../shared/numbers.js";

/** A point `along` the track, from 0 to 1, and a length `across` it. */
export const pointAt = (vertical: boolean, along: number, across: number | string) =>
  vertical ? { x: across, y: percent(1 - along) } : { x: percent(along), y: across };

type Place = [along: number, across: number | string];

export function lineBetween(vertical: boolean, from: Place, to: Place) {
  const [start, end] = [pointAt(vertical, ...from), pointAt(vertical, ...to)];
  return { x1: start.x, y1: start.y, x2: end.x, y2: end.y };
}
