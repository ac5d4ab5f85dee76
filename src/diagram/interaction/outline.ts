// Whether a point is inside a part's outline. A browser knows only what is painted, but a valve may
// be four bare lines, and a ring a path around a hole.
import { clientCorners, type Box } from "../layout/measure.js";
import { boundingRect, cornersOf, containsPoint, type Point } from "../layout/rects.js";

type Edge = [from: Point, to: Point];

const PIECES =
  "path, rect, circle, ellipse, line, polygon, polyline, text, image, use, foreignObject";
const STEPS = 128;

const edgesThrough = (points: Point[]): Edge[] =>
  points.map((point, index) => [points.at(index - 1) ?? point, point]);

/** A shape's path as short straight edges, in the window's pixels. */
function trace(shape: SVGGeometryElement, box: Box): Edge[] {
  const step = shape.getTotalLength() / STEPS;
  if (!(step > 0)) return [];
  const matrix = box.toClient(shape);
  const points = Array.from({ length: STEPS + 1 }, (_, index) => {
    const { x, y } = shape.getPointAtLength(index * step);
    return { x, y };
  });
  // A much longer edge is the jump from one subpath to the next.
  return edgesThrough(points)
    .filter(([from, to]) => Math.hypot(to.x - from.x, to.y - from.y) <= 2 * step)
    .map(([from, to]) => [matrix.transformPoint(from), matrix.transformPoint(to)]);
}

/** A piece that the point is not within blocks the same rays as its bounds do, at far less cost. */
function edgesOf(piece: Element, point: Point, box: Box): Edge[] {
  const bounds = boundingRect(clientCorners(piece, box));
  if (!bounds) return [];
  const isTraced = "getTotalLength" in piece && containsPoint(bounds, point);
  return isTraced ? trace(piece as SVGGeometryElement, box) : edgesThrough(cornersOf(bounds));
}

/** Whether edges cross the line through the point on both sides of it. */
function isBetween(edges: Edge[], point: Point, along: "x" | "y"): boolean {
  const across = along === "x" ? "y" : "x";
  const sides = new Set<boolean>();
  for (const [from, to] of edges) {
    const [start, end] = [from[across] - point[across], to[across] - point[across]];
    if (start * end > 0 || start === end) continue;
    const crossing = from[along] + ((to[along] - from[along]) * start) / (start - end);
    sides.add(crossing < point[along]);
  }
  return sides.size === 2;
}

/** True where the part lies both left and right of the point, or both above and below it. */
export function encloses(element: Element, point: Point, box: Box): boolean {
  const isPiece = element.matches(PIECES) || element.closest("text, foreignObject");
  const pieces = isPiece ? [element] : [...element.querySelectorAll(PIECES)];
  const edges = pieces.flatMap((piece) => edgesOf(piece, point, box));
  return isBetween(edges, point, "x") || isBetween(edges, point, "y");
}
