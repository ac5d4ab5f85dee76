// An arrowhead is either a marker, which lines share, or a small filled shape at the end of a line.
import { forceStyle } from "../../svg/dom/build.js";
import { SHAPE, type ShapeGeometry } from "../layout/drawnGeometry.js";
import { styleOf } from "../layout/measure.js";
import { containsPoint, resize } from "../layout/rects.js";
import { referencedBy } from "../layout/visibility.js";
import { fileStyle, styleStack } from "./overrideStack.js";
import { bodyOf, hasFill, hasStroke, LAYERS, type Painted, type Target } from "./target.js";

const MARKERS = ["marker-start", "marker-mid", "marker-end"];

const shapesIn = (marker: Element) =>
  [...marker.querySelectorAll<SVGElement>("*")].filter(({ localName }) => SHAPE.test(localName));

/** A copy of a marker that can be recoloured without changing the other lines that use it. */
function copyMarker(marker: Element, { context }: Target) {
  const copy = marker.cloneNode(true) as Element;
  const paints = shapesIn(marker).map((shape) => {
    const { fill, stroke } = styleOf(shape);
    // A hollow arrowhead keeps its inside.
    return { fill, stroke, keepsFill: fill === "none" || (stroke !== "none" && stroke !== fill) };
  });
  const shapes = shapesIn(copy);
  let reference: string | undefined;
  return (color: string | undefined): string | undefined => {
    if (color === undefined) return void copy.remove();
    paints.forEach(({ fill, stroke, keepsFill }, index) => {
      const styles = { fill: keepsFill ? fill : color, stroke: stroke === "none" ? stroke : color };
      if (shapes[index]) forceStyle(shapes[index], styles);
    });
    return (reference ??= `url(#${context.copies.define(copy)})`);
  };
}

function isAtEndOf(head: ShapeGeometry | undefined, line: ShapeGeometry | undefined): boolean {
  if (!head || !line) return false;
  const sizeOf = ({ bounds }: ShapeGeometry) => Math.max(bounds.width, bounds.height);
  const reach = resize(head.bounds, 1.5 * sizeOf(head), 1.5 * sizeOf(head));
  return sizeOf(head) < sizeOf(line) && line.trace(1).some((end) => containsPoint(reach, end));
}

/** Shapes that are filled with the colour of a neighbouring line, and that lie at its end. */
function findDrawnArrowheads(target: Target, shapes: Painted[]): Painted[] {
  const geometryAt = (index: number) => target.context.geometry.of(bodyOf(target))?.shapes()[index];
  return shapes.filter((head, index) => {
    if (!hasFill(head) || !/^(path|polygon)$/.test(head.element.localName)) return false;
    return [index - 1, index - 2, index + 1].some((other) => {
      const line = shapes[other];
      const isMatch = line && !hasFill(line) && line.stroke === head.fill;
      return isMatch && isAtEndOf(geometryAt(index), geometryAt(other));
    });
  });
}

/** Returns a setter for the colour of the arrowheads among a target's `shapes`. */
export function prepareArrowheads(target: Target, shapes: Painted[]) {
  const owner = { ...target, layer: LAYERS.arrowhead };
  const fills = findDrawnArrowheads(target, shapes).map(({ element }) =>
    styleStack(element, "fill"),
  );
  const copies = new Map<Element, ReturnType<typeof copyMarker>>();
  const markerUses = shapes.filter(hasStroke).flatMap(({ element }) =>
    MARKERS.flatMap((property) => {
      const marker = referencedBy(element, fileStyle(element, property));
      if (!marker) return [];
      if (!copies.has(marker)) copies.set(marker, copyMarker(marker, target));
      return { marker, stack: styleStack(element, property) };
    }),
  );
  return (color: string | undefined): void => {
    for (const stack of fills) stack.set(owner, color);
    const references = new Map([...copies].map(([marker, paint]) => [marker, paint(color)]));
    for (const { marker, stack } of markerUses) stack.set(owner, references.get(marker));
  };
}
