import type { DragPoint } from "../range/drag.js";
import type { Range } from "../range/range.js";
import type { Locate } from "../range/rangeActions.js";
import { clamp } from "../shared/numbers.js";
import { RADIANS, type DialLayout } from "./geometry.js";

export type DialDragMode = "circular" | "vertical" | "horizontal";

/** How far a straight drag goes from one end of the range to the other, in px. */
const STRAIGHT_TRAVEL = 200;
/** The share of its usual speed at which a drag moves while Shift is down. */
const FINE = 0.1;

const angleOf = ({ x, y }: DragPoint) => Math.atan2(x - 0.5, 0.5 - y) / RADIANS;

/** The same turn, between -180 and 180 degrees. */
const shortest = (turn: number) => turn - 360 * Math.round(turn / 360);

/** Turns the points of one drag into places on the track. */
export function locateOnDial(
  { dragMode = "circular", wrapping, invertedAppearance }: Range & { dragMode?: DialDragMode },
  { size, startAngle, sweep, travel, angle }: DialLayout,
): Locate {
  let isRelative = dragMode !== "circular";
  // Measured from the middle of the track, an angle in the gap falls to the nearer end.
  const middle = startAngle + travel / 2;
  let fromMiddle = angle - middle;
  let previous: DragPoint | undefined;

  function turnBetween(from: DragPoint, to: DragPoint): number {
    if (dragMode === "circular") return shortest(angleOf(to) - angleOf(from));
    const pixels = (dragMode === "vertical" ? from.y - to.y : to.x - from.x) * size;
    return ((invertedAppearance ? -pixels : pixels) / STRAIGHT_TRAVEL) * travel;
  }

  return (point) => {
    const turn = turnBetween(previous ?? point, point) * (point.shiftKey ? FINE : 1);
    previous = point;
    // After a fine move the pointer is ahead of the handle, which must not jump to catch up.
    isRelative ||= point.shiftKey;
    if (!isRelative) fromMiddle = shortest(angleOf(point) - middle);
    else if (!turn) return NaN;
    else if (wrapping && sweep === 360) fromMiddle = shortest(fromMiddle + turn);
    else fromMiddle = clamp(fromMiddle + turn, -travel / 2, travel / 2);
    return 0.5 + fromMiddle / travel;
  };
}
