// Finds the area that separate lines enclose. CAD tools draw a tank as two lines and two arcs.
import { boundingRect, distance, type Point } from "./rects.js";

type Line = Point[];

/** Ends this close, as a fraction of the whole outline's size, count as joined. */
const TOLERANCE = 0.03;

const endsOf = (line: Line) => [line[0], line.at(-1)].flatMap((end) => end ?? []);

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const part = Math.max(0, Math.min(1, along));
  return distance(point, { x: from.x + part * dx, y: from.y + part * dy });
}

const touches = (point: Point, line: Line, tolerance: number) =>
  line.some((to, index) => distanceToSegment(point, line[index - 1] ?? to, to) <= tolerance);

/** Drops nozzles and tick marks, which have a loose end. It keeps all lines if there is no loop. */
function withoutStubs(lines: Line[], tolerance: number): Line[] {
  let kept = lines;
  for (let before = Infinity; kept.length < before;) {
    const others = kept;
    before = others.length;
    kept = others.filter((line) =>
      endsOf(line).every((end) =>
        others.some((one) => one !== line && touches(end, one, tolerance)),
      ),
    );
  }
  return kept.length > 0 ? kept : lines;
}

/** Joins lines end to end. It is `undefined` unless they form exactly one path, with no branch. */
function chain([first = [], ...rest]: Line[], tolerance: number): Line | undefined {
  let path = first;
  let hasTurned = false;
  while (rest.length > 0) {
    const tip = path.at(-1);
    const isAtTip = (point: Point | undefined) => point && tip && distance(point, tip) <= tolerance;
    const [next, branch] = rest.filter((line) => endsOf(line).some(isAtTip));
    if (branch || (!next && hasTurned)) return undefined;
    if (next) {
      rest.splice(rest.indexOf(next), 1);
      path = [...path, ...(isAtTip(next[0]) ? next : [...next].reverse())];
    } else {
      path = [...path].reverse();
      hasTurned = true;
    }
  }
  return path;
}

function convexHull(points: Point[]): Point[] {
  const turnsLeft = (a: Point, b: Point, c: Point) =>
    (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
  function half(sorted: Point[]): Point[] {
    const side: Point[] = [];
    for (const point of sorted) {
      while (side.length > 1 && !turnsLeft(...(side.slice(-2) as [Point, Point]), point)) {
        side.pop();
      }
      side.push(point);
    }
    return side.slice(0, -1);
  }
  const sorted = [...points].sort((a, b) => a.x - b.x || a.y - b.y);
  return [...half(sorted), ...half(sorted.reverse())];
}

/** The polygon that the lines enclose: their one path if they form one, or else their convex hull. */
export function joinLines(lines: Line[]): Point[] {
  const bounds = boundingRect(lines.flat());
  if (!bounds) return [];
  const tolerance = TOLERANCE * Math.min(bounds.width, bounds.height);
  const outline = withoutStubs(lines, tolerance);
  return chain(outline, tolerance) ?? convexHull(outline.flat());
}
