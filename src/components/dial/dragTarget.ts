import { hasLeftPress } from "../../core/input/drag.js";
import type { Range } from "../../core/range/range.js";
import { stepFrom, toFraction } from "../../core/range/stops.js";
import { valueAt, type ThumbDragOptions } from "../../core/range/thumbDrag.js";
import { RADIANS } from "../../core/scale/ring.js";
import { turnsOf } from "./geometry.js";
import { locateOnDial, STRAIGHT_TRAVEL, trackTurns } from "./locate.js";
import type { DialLayout, DialOptions, DialShapeOptions } from "./types.js";
type GetTarget = ThumbDragOptions["getTarget"];
type DialRange = Range & DialShapeOptions & Pick<DialOptions, "dragMode" | "relative">;

/** An encoder counts whole steps from the angle through which it is turned. */
function stepEncoder(range: DialRange, layout: DialLayout, initial: number): GetTarget {
  const turnTo = trackTurns(range, layout);
  let value = initial;
  /** The part of a step that has been turned and not yet taken. */
  let remainder = 0;
  return (point, props, movedTo) => {
    const turn = (turnTo(point) || 0) * (props.invertedAppearance ? -1 : 1);
    remainder += (turn / 360) * (props.stepsPerTurn ?? 0);
    const steps = Math.round(remainder);
    remainder -= steps;
    value = movedTo?.[0] ?? value;
    if (steps === 0) return undefined;
    value = stepFrom(props, value, steps);
    return { value };
  };
}

/** Any other dial follows a place along its track. A press on a scale's label goes to that label. */
function followTrack(range: DialRange, dial: DialLayout, labelled: number | undefined): GetTarget {
  const turns = turnsOf(range);
  const layout = turns ? { ...dial, startAngle: 0, sweep: turns * 360, travel: turns * 360 } : dial;
  const locate = locateOnDial(range, layout);
  const isCircular = (range.dragMode ?? "circular") === "circular";
  const length = isCircular
    ? layout.radius * layout.travel * RADIANS
    : STRAIGHT_TRAVEL * (turns ?? 1);
  return (point, props, movedTo) => {
    const from = labelled ?? movedTo?.[0];
    const fraction = locate(point, from === undefined ? undefined : toFraction(props, from));
    if (hasLeftPress(point)) labelled = undefined;
    if (labelled !== undefined) return { value: labelled };
    return isNaN(fraction)
      ? undefined
      : { value: valueAt(props, fraction, length, point.shiftKey) };
  };
}

/** A hand moves a little during a click, which must not turn a relative dial. */
function ignoreClick(getTarget: GetTarget): GetTarget {
  let phase: "new" | "pressed" | "dragging" = "new";
  return (point, ...rest) => {
    if (hasLeftPress(point)) phase = "dragging";
    if (phase === "pressed") return undefined;
    if (phase === "new") phase = "pressed";
    return getTarget(point, ...rest);
  };
}

/** Works out where each point of a drag puts the dial. `labelled` is the value of a pressed label. */
export function dragOnDial(
  range: DialRange,
  layout: DialLayout,
  value: number,
  labelled: number | undefined,
): GetTarget {
  if (!range.relative && !range.stepsPerTurn && !turnsOf(range)) {
    return followTrack(range, layout, labelled);
  }
  const relative = { ...range, relative: true };
  return ignoreClick(
    range.stepsPerTurn
      ? stepEncoder(relative, layout, value)
      : followTrack(relative, layout, undefined),
  );
}
