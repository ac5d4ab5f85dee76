import type { DragPoint } from "../range/drag.js";
import type { Range } from "../range/range.js";
import type { Locate } from "../range/rangeActions.js";
import { clamp } from "../shared/numbers.js";
import { angleAt, fractionAt, shortestTurn, type DialShape } from "./geometry.js";

export type DialDragMode = "circular" | "vertical" | "horizontal";

/** How far a straight drag goes from one end of the range to the other, in px. */
const STRAIGHT_TRAVEL = 200;
/** The share of its usual speed at which a drag moves while Shift is down. */
const FINE = 0.1;

const angleOf = ({ x, y }: DragPoint) => (Math.atan2(x - 0.5, 0.5 - y) * 180) / Math.PI;

/** Turns the points of one drag, which starts with the handle at `fraction`, into places on the track. */
export function locateOnDial(
  mode: DialDragMode,
  shape: DialShape,
  range: Range,
  fraction: number,
): Locate {
  let previous: DragPoint | undefined;
  let isRelative = mode !== "circular";

  function distance(from: DragPoint, to: DragPoint): number {
    if (mode === "circular") return shortestTurn(angleOf(to) - angleOf(from)) / shape.travel;
    const pixels = (mode === "vertical" ? from.y - to.y : to.x - from.x) * shape.size;
    return (range.inverted ? -pixels : pixels) / STRAIGHT_TRAVEL;
  }

  return (point) => {
    const moved = previous ? distance(previous, point) * (point.shiftKey ? FINE : 1) : 0;
    previous = point;
    // After a fine move the pointer is ahead of the handle, which must not jump to catch up.
    isRelative ||= point.shiftKey;
    if (!isRelative) return (fraction = fractionAt(shape, angleOf(point)));
    if (!moved) return NaN;
    fraction += moved;
    const isClosed = range.wrapping && shape.sweep === 360;
    return isClosed
      ? fractionAt(shape, angleAt(shape, fraction))
      : (fraction = clamp(fraction, 0, 1));
  };
}
