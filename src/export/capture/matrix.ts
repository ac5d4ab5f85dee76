import { formatNumber } from "../xml.js";

/** A factor multiplies coordinates, so it needs more digits than they do. */
const formatFactor = (value: number) => String(Number(value.toFixed(6)));

/** The `transform` attribute for a matrix, or undefined for the identity. */
export function transformAttribute(
  { a, b, c, d, e, f }: DOMMatrix,
  format?: (value: number) => string,
): string | undefined {
  // A value that is not finite comes from a parent that is scaled to zero.
  const factors = [a, b, c, d].map((value) => (format ?? formatFactor)(value || 0)).join(" ");
  const shift = [e, f].map((value) => (format ?? formatNumber)(value || 0)).join(" ");
  if (factors !== "1 0 0 1") return `matrix(${factors} ${shift})`;
  return shift === "0 0" ? undefined : `translate(${shift})`;
}

/** From an SVG element's user space to the screen. */
export function screenMatrix(element: Element | null): DOMMatrix | undefined {
  const matrix = (element as SVGGraphicsElement | null)?.getScreenCTM?.();
  return matrix ? DOMMatrix.fromMatrix(matrix) : undefined;
}

export const withoutShift = ({ a, b, c, d }: DOMMatrix): DOMMatrix =>
  new DOMMatrix([a, b, c, d, 0, 0]);

export const onlyShifts = ({ a, b, c, d }: DOMMatrix): boolean =>
  Math.hypot(a - 1, b, c, d - 1) < 1e-5;

/** The rotation and scale that an element's own CSS gives it, without any translation. */
export function linearTransform(style: CSSStyleDeclaration): DOMMatrix {
  const rotate = style.getPropertyValue("rotate");
  const scale = style.getPropertyValue("scale");
  const turn = /^[-\d.]+deg$/.test(rotate) ? parseFloat(rotate) : 0;
  const [x = 1, y = x] = /\d/.test(scale) ? scale.split(" ").map(Number) : [];
  const zoom = Number(style.getPropertyValue("zoom")) || 1;
  return withoutShift(
    new DOMMatrix().scale(zoom).rotate(turn).scale(x, y).multiply(new DOMMatrix(style.transform)),
  );
}

/** The axis-aligned bounds of a transformed rectangle. */
export function boundsOf(rect: DOMRectInit, matrix: DOMMatrix): DOMRect {
  const { p1, p2, p3, p4 } = DOMQuad.fromRect(rect);
  return new DOMQuad(...[p1, p2, p3, p4].map((point) => matrix.transformPoint(point))).getBounds();
}
