import type { SvgRect } from "../../svg/types.js";

export interface Point {
  x: number;
  y: number;
}

export const centerOf = ({ x, y, width, height }: SvgRect): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const containsPoint = ({ x, y, width, height }: SvgRect, point: Point): boolean =>
  point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;

export const cornersOf = ({ x, y, width, height }: SvgRect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

/** The smallest rectangle that holds the points, if there are any. */
export function boundingRect(points: Point[]): SvgRect | undefined {
  if (points.length === 0) return undefined;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function intersect(a: SvgRect, b: SvgRect): SvgRect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

/** A rectangle of this size with the same centre. */
export function resize(rect: SvgRect, width: number, height: number): SvgRect {
  const center = centerOf(rect);
  return { x: center.x - width / 2, y: center.y - height / 2, width, height };
}

export const isSameRect = (a: SvgRect | undefined, b: SvgRect | undefined): boolean =>
  a?.x === b?.x && a?.y === b?.y && a?.width === b?.width && a?.height === b?.height;

export const EMPTY_RECT: SvgRect = { x: 0, y: 0, width: 0, height: 0 };

/** A straight line has a size too. */
export const hasSize = ({ width, height }: SvgRect): boolean => width > 0 || height > 0;

export const union = (rects: SvgRect[]): SvgRect | undefined =>
  boundingRect(rects.flatMap(cornersOf));

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const transformPoints = (matrix: DOMMatrix, points: Point[]): Point[] =>
  points.map(({ x, y }) => ({
    x: matrix.a * x + matrix.c * y + matrix.e,
    y: matrix.b * x + matrix.d * y + matrix.f,
  }));

/** The value of a polygon's `points` attribute. */
export const formatPoints = (points: Point[]): string =>
  points.map(({ x, y }) => `${x},${y}`).join(" ");

export const containsRect = (outer: SvgRect, inner: SvgRect): boolean =>
  cornersOf(inner).every((corner) => containsPoint(outer, corner));
