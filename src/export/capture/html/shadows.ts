import { group, tag } from "../../xml.js";
import { isSet, type Capture } from "../capture.js";
import { paint, plainColor } from "../color.js";
import { clipExcluding, drawRing, drawShape, inset, splitValue } from "./shapes.js";
import type { RoundedRect } from "./types.js";

interface Shadow {
  color: string;
  x: number;
  y: number;
  blur: number;
  spread: number;
  isInset: boolean;
}

/** The visible shadows, from the bottom one up. */
export function readShadows(style: CSSStyleDeclaration): Shadow[] {
  if (!isSet(style, "box-shadow")) return [];
  const shadows = splitValue(style.boxShadow, ",").map((shadow) => {
    const [color = "", ...rest] = splitValue(shadow, " ");
    const [x = 0, y = 0, blur = 0, spread = 0] = rest.map(parseFloat);
    return { color, x, y, blur, spread, isInset: rest.includes("inset") };
  });
  return shadows.filter(({ color }) => plainColor(color).alpha > 0).reverse();
}

/** How far a shadow reaches from its box's edge. A blur ends at three standard deviations. */
export const reachOf = ({ x, y, blur, spread }: Shadow): number =>
  Math.max(Math.abs(x), Math.abs(y)) + Math.abs(spread) + 1.5 * blur + 1;

/** A shadow outside a border's edge, or inside a padding's. */
export function drawShadow(shadow: Shadow, edge: RoundedRect, capture: Capture): string {
  const { x, y, blur, spread, isInset } = shadow;
  const cast = inset({ ...edge, x: edge.x + x, y: edge.y + y }, isInset ? spread : -spread);
  const around = inset(edge, -reachOf(shadow));
  const { radii, ...region } = around;
  const blurring = () =>
    capture.define(
      "filter",
      { filterUnits: "userSpaceOnUse", ...region, "color-interpolation-filters": "sRGB" },
      tag("feGaussianBlur", { stdDeviation: blur / 2 }),
    );
  const appearance = { ...paint("fill", shadow.color), filter: blur > 0 ? blurring() : undefined };
  const shown = isInset ? drawShape(edge, {}) : clipExcluding(edge, 2 * reachOf(shadow));
  return group(
    { "clip-path": capture.define("clipPath", {}, shown) },
    isInset ? drawRing(around, cast, appearance) : drawShape(cast, appearance),
  );
}
