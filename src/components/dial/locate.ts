import type { PointerPoint } from "../../core/input/drag.js";
import type { Range } from "../../core/range/range.js";
import { FINE_SPEED } from "../../core/range/thumbDrag.js";
import { RADIANS } from "../../core/scale/ring.js";
import { clamp } from "../../shared/numbers.js";
import type { DialLayout, DialOptions } from "./types.js";

/** How far a straight drag goes from one end of the range to the other, in px. */
export const STRAIGHT_TRAVEL = 200;
/** A pointer that leaps this many degrees has crossed the middle, and has not gone round. */
const LEAP = 170;

type Point = Pick<PointerPoint, "x" | "y" | "shiftKey"> & Partial<PointerPoint>;

/** The same turn, between -180 and 180 degrees. */
const shortest = (turn: number) => turn - 360 * Math.round(turn / 360);

type DragOptions = Range & Pick<DialOptions, "dragMode" | "relative">;

/** Near the centre, a small move is a large turn. A relative drag ignores this share of the dial's size. */
const DEAD_ZONE = 0.08;

/** NaN in the centre, which points nowhere. */
function angleOf(point: Point, size: number, isRelative?: boolean): number {
  const { x, y, width = size, height = size } = point;
  const [right, up] = [(x - 0.5) * width, (0.5 - y) * height];
  const centre = isRelative ? Math.min(width, height) * DEAD_ZONE : 1;
  return Math.hypot(right, up) < centre ? NaN : Math.atan2(right, up) / RADIANS;
}

/** Makes a function that gives the degrees by which each point turns the dial, from the point before. */
export function trackTurns(
  { dragMode = "circular", relative, invertedAppearance }: DragOptions,
  { size, travel }: Pick<DialLayout, "size" | "travel">,
): (point: Point) => number {
  let previous: Point | undefined;

  function turnBetween(from: Point, to: Point): number {
    if (dragMode === "circular") {
      const turn = shortest(angleOf(to, size, relative) - angleOf(from, size, relative));
      return relative && Math.abs(turn) >= LEAP ? NaN : turn;
    }
    const along = ({ right = 0, down = 0 }: Point) => (dragMode === "vertical" ? -down : right);
    const pixels = along(to) - along(from);
    return ((invertedAppearance ? -pixels : pixels) / STRAIGHT_TRAVEL) * Math.min(travel, 360);
  }

  return (point) => {
    const turn = previous ? turnBetween(previous, point) : NaN;
    previous = point;
    return point.shiftKey ? turn * FINE_SPEED : turn;
  };
}

/**
 * Turns the points of one drag into places on the track, or NaN for no move. `movedTo` is the
 * handle's place, when something else has just moved it.
 */
export function locateOnDial(
  options: DragOptions,
  layout: Pick<DialLayout, "size" | "startAngle" | "sweep" | "travel" | "angle">,
): (point: Point, movedTo?: number) => number {
  const { dragMode = "circular", wrapping } = options;
  const { size, startAngle, sweep, travel, angle } = layout;
  const turnTo = trackTurns(options, layout);
  let isRelative = dragMode !== "circular" || !!options.relative;
  // Measured from the middle of the track, an angle in the gap falls to the nearer end.
  const middle = startAngle + travel / 2;
  let fromMiddle = angle - middle;

  /** Follows the pointer on past an end, so that the handle waits there until it comes back. */
  function pointAt(point: Point, turn: number): number {
    const pointed = shortest(angleOf(point, size) - middle);
    if (wrapping || isNaN(turn) || Math.abs(turn) >= LEAP) return pointed;
    const reached = pointed + 360 * Math.round((fromMiddle + turn - pointed) / 360);
    // Whole turns past the end need not be unwound.
    return Math.abs(reached) > travel / 2 + 360 ? reached - 360 * Math.sign(reached) : reached;
  }

  return (point, movedTo) => {
    if (isRelative && movedTo !== undefined) fromMiddle = (movedTo - 0.5) * travel;
    if (!isRelative && isNaN(angleOf(point, size))) return NaN;
    const turn = turnTo(point);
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
