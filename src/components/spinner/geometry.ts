import { clamp, numberProp } from "../../shared/numbers.js";

/** At this radius one unit of length is one degree. `pathLength` would do, but few programs read it. */
export const RADIUS = 57.3;

/** The ring's diameter as a fraction of the size, when there is a background. */
const RING_SCALE_ON_BACKGROUND = 0.7;

export interface SpinnerShape {
  /**
   * The width and height, in pixels, unless CSS sets them. Then the whole drawing is scaled.
   * @default 24
   */
  size?: number;
  /**
   * The arc's thickness, in pixels.
   * @default 2
   */
  lineWidth?: number;
  /**
   * The CSS colour of a square behind the arc.
   * @default none
   */
  background?: string;
  /**
   * The radius of the background's corners, in pixels.
   * @default 3
   */
  borderRadius?: number;
  /**
   * Progress in percent. With one, the ring fills instead of turning.
   * @default none
   */
  value?: number;
}

/** A spinner's measures: `size` and `corner` in pixels, the rest in the drawing's own units. */
export function spinnerGeometry(shape: SpinnerShape) {
  const size = numberProp("size", shape.size, 24, 0);
  const diameter = shape.background ? size * RING_SCALE_ON_BACKGROUND : size;
  const line = Math.min(numberProp("lineWidth", shape.lineWidth, 2, 0), diameter / 2);
  const unitsPerPixel = (2 * RADIUS) / (diameter - line);
  const hasValue = shape.value !== undefined && shape.value !== null;
  return {
    size,
    corner: numberProp("borderRadius", shape.borderRadius, 3),
    side: size * unitsPerPixel,
    strokeWidth: line * unitsPerPixel,
    percent: hasValue ? clamp(numberProp("value", shape.value, 0), 0, 100) : undefined,
  };
}

export type SpinnerGeometry = ReturnType<typeof spinnerGeometry>;
