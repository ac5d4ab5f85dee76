import { hasLeftPress, type PointerPoint } from "../../core/input/drag.js";
import type { SurfacePoint } from "../../core/input/surface.js";
import type { Range } from "../../core/range/range.js";
import { constrain, fromFraction, toFraction } from "../../core/range/stops.js";
import {
  FINE_SPEED,
  valueAt,
  type DragRange,
  type ThumbDragOptions,
} from "../../core/range/thumbDrag.js";
import { linear } from "../../core/scale/scales.js";
import type { Values } from "../../core/value/types.js";
import { clamp, roundFloat } from "../../shared/numbers.js";
import { nearestThumb } from "./geometry.js";

/** A press within this many px of a thumb's centre picks it up without moving it. */
const GRAB_DISTANCE = 12;
/** Thumbs within this many px of each other are too close to be told apart by a press. */
const OVERLAP_DISTANCE = 8;

export interface SliderPress {
  point: SurfacePoint & { shiftKey: boolean };
  vertical: boolean;
  mirrored: boolean;
  positions: Values;
  /** The value of the scale's label that was pressed, if one was. */
  labelled: number | undefined;
  draggableRange: boolean | undefined;
}

/** The values with the first at a new place, and the rest as far from it on the track as before. */
function slideAll(range: Range, values: Values, firstFraction: number): Values {
  const places = values.map((value) => toFraction(range, value));
  const [first = 0, last = 0, firstPlace = 0] = [values[0], values.at(-1), places[0]];
  const by = clamp(firstFraction - firstPlace, -Math.min(...places), 1 - Math.max(...places));
  if (range.scale !== linear) return places.map((place) => fromFraction(range, place + by));
  // Snapping each would change the span.
  const shift = Math.min(fromFraction(range, firstPlace + by) - first, range.max - last);
  const magnitude = Math.abs(range.min) + Math.abs(range.max);
  return values.map((value) =>
    constrain(range, roundFloat(value + shift, magnitude, range.places)),
  );
}

/** Works out which thumb a press takes, and where each point of the drag then puts it. */
export function dragOnSlider(
  range: Range,
  press: SliderPress,
): Pick<ThumbDragOptions, "thumb" | "getTarget"> {
  const { vertical, mirrored } = press;
  function along({ x, y }: SurfacePoint): number {
    if (vertical) return 1 - y;
    return mirrored ? 1 - x : x;
  }
  const lengthAt = ({ width, height }: SurfacePoint) => (vertical ? height : width);
  let { positions, labelled } = press;
  const places = positions.map((value) => toFraction(range, value));
  const pixelsBetween = (a: number, b: number) => Math.abs(a - b) * lengthAt(press.point);

  const pressed = labelled === undefined ? along(press.point) : toFraction(range, labelled);
  const nearest = nearestThumb(places, pressed);
  const nearestPlace = places[nearest] ?? pressed;
  const isOnThumb = labelled === undefined && pixelsBetween(nearestPlace, pressed) <= GRAB_DISTANCE;
  const isBetween = pressed > Math.min(...places) && pressed < Math.max(...places);
  const movesAll = !!press.draggableRange && isBetween && !isOnThumb && labelled === undefined;
  const isPickedUp = labelled === undefined && (isOnThumb || movesAll || press.point.shiftKey);

  /** Undefined until the pointer moves what it picked up, so that a value between two steps stays. */
  let thumb = isPickedUp ? undefined : nearest;
  /** The distance from the pointer to the thumb that it drags. */
  let offset = 0;
  let previous = along(press.point);

  /** Of thumbs that lie almost together, the one that is furthest in the direction of the drag. */
  function pick(sign: number): number {
    if (movesAll) return 0;
    const candidates = places
      .map((place, index) => ({ place, index }))
      .filter(({ place }) => pixelsBetween(place, nearestPlace) <= OVERLAP_DISTANCE);
    const goesUp = sign > 0 !== !!range.invertedAppearance;
    return (goesUp ? candidates.at(-1) : candidates[0])?.index ?? nearest;
  }

  function getTarget(point: PointerPoint, props: DragRange, movedTo: Values | undefined) {
    if (hasLeftPress(point)) labelled = undefined;
    if (labelled !== undefined) return { value: labelled };
    const here = along(point);
    if (isNaN(here) || (thumb === undefined && here === previous)) return undefined;
    if (thumb === undefined) {
      thumb = pick(here - previous);
      offset = (places[thumb] ?? here) - previous;
    }
    if (movedTo) positions = movedTo;
    if (point.shiftKey) {
      // A fine drag is relative, so it goes on from where the thumb is.
      const from = movedTo
        ? toFraction(props, movedTo[thumb] as number)
        : clamp(previous + offset, 0, 1);
      offset = from + (here - previous) * FINE_SPEED - here;
    }
    previous = here;
    if (movesAll) return { values: slideAll(props, positions, here + offset) };
    return { thumb, value: valueAt(props, here + offset, lengthAt(point), point.shiftKey) };
  }

  return { thumb: nearest, getTarget };
}
