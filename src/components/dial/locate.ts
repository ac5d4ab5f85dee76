import type { PointerPoint } from "../../core/input/drag.js";
import type { Range } from "../../core/range/range.js";
import { FINE_SPEED } from "../../core/range/thumbDrag.js";
import { RADIANS } from "../../core/scale/ring.js";
import { clamp } from "../../shared/numbers.js";
import type { DialDragMode, DialLayout } from "./types.js";

/** How far a straight drag goes from one end of the range to the other, in px. */
export const STRAIGHT_TRAVEL = 200;
/** A pointer that leaps this many degrees has crossed the middle, and has not gone round. */
const LEAP = 170;

type Point = Pick<PointerPoint, "x" | "y" | "shiftKey"> & Partial<PointerPoint>;

/** The same turn, between -180 and 180 degrees. */
const shortest = (turn: number) => turn - 360 * Math.round(turn / 360);

/**
 * Turns the points of one drag into places on the track, or NaN for no move. `movedTo` is the
 * handle's place, when something else has just moved it.
 */
export function locateOnDial(
  { dragMode = "circular", wrapping, invertedAppearance }: Range & { dragMode?: DialDragMode },
  { size, startAngle, sweep, travel, angle }: DialLayout,
): (point: Point, movedTo?: number) => number {
  let isRelative = dragMode !== "circular";
  // Measured from the middle of the track, an angle in the gap falls to the nearer end.
  const middle = startAngle + travel / 2;
  let fromMiddle = angle - middle;
  let previous: Point | undefined;

  /** NaN in the very centre, which points nowhere. */
  function angleOf({ x, y, width = size, height = size }: Point): number {
    const [right, up] = [(x - 0.5) * width, (0.5 - y) * height];
    return Math.hypot(right, up) < 1 ? NaN : Math.atan2(right, up) / RADIANS;
  }

  function turnBetween(from: Point, to: Point): number {
    if (dragMode === "circular") return shortest(angleOf(to) - angleOf(from));
    const along = ({ right = 0, down = 0 }: Point) => (dragMode === "vertical" ? -down : right);
    const pixels = along(to) - along(from);
    return ((invertedAppearance ? -pixels : pixels) / STRAIGHT_TRAVEL) * travel;
  }

  /** Follows the pointer on past an end, so that the handle waits there until it comes back. */
  function pointAt(point: Point, turn: number | undefined): number {
    const pointed = shortest(angleOf(point) - middle);
    if (wrapping || turn === undefined || Math.abs(turn) >= LEAP) return pointed;
    const reached = pointed + 360 * Math.round((fromMiddle + turn - pointed) / 360);
    // Whole turns past the end need not be unwound.
    return Math.abs(reached) > travel / 2 + 360 ? reached - 360 * Math.sign(reached) : reached;
  }

  return (point, movedTo) => {
    if (isRelative && movedTo !== undefined) fromMiddle = (movedTo - 0.5) * travel;
    if (dragMode === "circular" && isNaN(angleOf(point))) return NaN;
    const turn = previous && turnBetween(previous, point) * (point.shiftKey ? FINE_SPEED : 1);
    previous = point;
    // After a fine move the pointer is ahead of the handle, which must not jump to catch up.
    isRelative ||= point.shiftKey;
    if (!isRelative) fromMiddle = pointAt(point, turn);
    else if (!turn) return NaN;
    else if (wrapping && sweep === 360) fromMiddle = shortest(fromMiddle + turn);
    else {
      fromMiddle = clamp(
        clamp(fromMiddle, -travel / 2, travel / 2) + turn,
        -travel / 2,
        travel / 2,
      );
    }
    return 0.5 + fromMiddle / travel;
  };
}
