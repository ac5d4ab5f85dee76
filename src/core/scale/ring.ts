// Geometry around the origin. Angles are in degrees, clockwise from the top.

import { roundCoordinate } from "../../shared/numbers.js";
import type { LabelBox } from "./labels.js";

export const RADIANS = Math.PI / 180;

export const pointOnRing = (radius: number, angle: number) => ({
  x: radius * Math.sin(angle * RADIANS),
  y: -radius * Math.cos(angle * RADIANS),
});

function coordinates(radius: number, angle: number): string {
  const { x, y } = pointOnRing(radius, angle);
  return `${roundCoordinate(x)} ${roundCoordinate(y)}`;
}

/** In two halves, since one SVG arc cannot make a whole circle. */
export function arcPath(radius: number, from: number, to: number): string {
  const clockwise = to > from ? 1 : 0;
  const half = `A${roundCoordinate(radius)} ${roundCoordinate(radius)} 0 0 ${clockwise} `;
  const [start, middle, end] = [from, (from + to) / 2, to].map((angle) =>
    coordinates(radius, angle),
  );
  return `M${start}${half}${middle}${half}${end}`;
}

export const rayPath = (inner: number, outer: number, angle: number): string =>
  `M${coordinates(inner, angle)} ${coordinates(outer, angle)}`;

/** A triangle with its tip at one radius and its base at another. */
export function arrowPath(tip: number, base: number, angle: number): string {
  const spread = (Math.abs(tip - base) * 0.6) / base / RADIANS;
  return `M${coordinates(tip, angle)} ${coordinates(base, angle - spread)} ${coordinates(base, angle + spread)}Z`;
}

/** The box of a line of text, `ems` wide, that touches a ring, from outside or inside. */
export function ringBox(
  radius: number,
  angle: number,
  side: "outside" | "inside",
  ems: number,
  fontSize: number,
): LabelBox {
  const [width, height] = [ems * fontSize, fontSize * 1.2];
  const { x, y } = pointOnRing(1, angle);
  // Digits fill about two thirds of their line's height.
  const depth = (Math.abs(x) * width) / 2 + (Math.abs(y) * height) / 3;
  return {
    ...pointOnRing(side === "outside" ? radius + depth : radius - depth, angle),
    width,
    height,
  };
}

/** How near a box comes to the origin. */
export const distanceTo = ({ x, y, width, height }: LabelBox): number =>
  Math.hypot(Math.max(0, Math.abs(x) - width / 2), Math.max(0, Math.abs(y) - height / 3));
