import { clamp, numberProp } from "../shared/numbers.js";
import type { SpinnerProps } from "./Spinner.js";

/** At this radius one unit of length is one degree. `pathLength` would do, but few programs read it. */
export const RADIUS = 57.3;

/** A spinner's measures: `size` and `corner` in pixels, the rest in the drawing's own units. */
export function spinnerGeometry(props: SpinnerProps) {
  const size = numberProp("size", props.size, 24, 0);
  const diameter = props.background ? size * 0.7 : size;
  const line = Math.min(numberProp("lineWidth", props.lineWidth, 2, 0), diameter / 2);
  const unitsPerPixel = (2 * RADIUS) / (diameter - line);
  return {
    size,
    corner: numberProp("borderRadius", props.borderRadius, 3),
    side: size * unitsPerPixel,
    strokeWidth: line * unitsPerPixel,
    percent: props.value == null ? undefined : clamp(numberProp("value", props.value, 0), 0, 100),
  };
}

export type SpinnerGeometry = ReturnType<typeof spinnerGeometry>;
