import { HAS_ENV, warnOnce } from "../../../shared/warn.js";

type Bezier = readonly [x1: number, y1: number, x2: number, y2: number];

/** CSS's names, and framer-motion's. */
const NAMED = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  "ease-in": [0.42, 0, 1, 1],
  "ease-out": [0, 0, 0.58, 1],
  "ease-in-out": [0.42, 0, 0.58, 1],
  easeIn: [0.42, 0, 1, 1],
  easeOut: [0, 0, 0.58, 1],
  easeInOut: [0.42, 0, 0.58, 1],
  circIn: [0.55, 0, 1, 0.45],
  circOut: [0, 0.55, 0.45, 1],
  backIn: [0.36, 0, 0.66, -0.56],
  backOut: [0.34, 1.56, 0.64, 1],
} satisfies Record<string, Bezier>;

const EASE_OUT_CUBIC: Bezier = [1 / 3, 1, 2 / 3, 1];

type Curve = Bezier | ((time: number) => number);

/** A name, a cubic Bézier, or a function from time to distance, each from 0 to 1. */
export type ModalEasing = keyof typeof NAMED | `cubic-bezier(${string})` | Curve;

function readBezier(text: string) {
  if (Object.hasOwn(NAMED, text)) return NAMED[text as keyof typeof NAMED];
  return /^cubic-bezier\((.*)\)$/.exec(text)?.[1]?.split(",").map(parseFloat);
}

/** The browser throws for a curve whose x values are outside 0 to 1. */
function isBezier(points: unknown): points is Bezier {
  if (!Array.isArray(points) || points.length !== 4 || !points.every(Number.isFinite)) return false;
  return [points[0], points[2]].every((time) => time >= 0 && time <= 1);
}

export function toCurve(easing: ModalEasing = EASE_OUT_CUBIC): Curve {
  if (typeof easing === "function") return easing;
  const points = typeof easing === "string" ? readBezier(easing) : easing;
  if (isBezier(points)) return points;
  if (HAS_ENV && process.env.NODE_ENV !== "production") {
    warnOnce(`\`easing\` must be a known name, a cubic Bézier or a function, but is ${easing}.`);
  }
  return EASE_OUT_CUBIC;
}
