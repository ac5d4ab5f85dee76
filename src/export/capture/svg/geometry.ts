import { formatExactly, formatNumber } from "../../xml.js";
import { isSet, styleOf } from "../capture.js";
import { screenMatrix, transformAttribute } from "../matrix.js";

/** The attributes that CSS can also set, for each shape. */
const CSS_GEOMETRY: Record<string, string[]> = {
  circle: ["cx", "cy", "r"],
  ellipse: ["cx", "cy", "rx", "ry"],
  rect: ["x", "y", "width", "height", "rx", "ry"],
  path: ["d"],
};

/** In pixels. This far from its origin, a drawing needs more than the six digits that CSS gives. */
const FAR = 10_000;

/** A matrix applied about a `transform-origin`, which is measured from `corner`. */
function aboutOrigin(matrix: DOMMatrix, origin: string, corner = { x: 0, y: 0 }): DOMMatrix {
  const [across = 0, down = 0] = origin.split(" ").map((side) => parseFloat(side) || 0);
  const [x, y] = [corner.x + across, corner.y + down];
  return new DOMMatrix().translate(x, y).multiply(matrix).translate(-x, -y);
}

/** A CSS transform about the element's own box, whose place Firefox leaves out of its matrices. */
function fillBoxTransform(element: Element): DOMMatrix | undefined {
  const style = styleOf(element);
  if (style.transformBox !== "fill-box" || !style.transform.startsWith("matrix(")) return;
  const isAlone = !["translate", "rotate", "scale"].some((name) => isSet(style, name));
  const box = isAlone && (element as Partial<SVGGraphicsElement>).getBBox?.();
  return box ? aboutOrigin(new DOMMatrix(style.transform), style.transformOrigin, box) : undefined;
}

/** The transform that an element has on the screen, if the browser exposes it. */
function measuredTransform(element: Element): DOMMatrix | undefined {
  // Engines disagree on whether the matrix of a `use` holds its x and y.
  const own = element.matches("use[x], use[y]") ? undefined : screenMatrix(element);
  return own && screenMatrix(element.parentElement)?.inverse().multiply(own);
}

/** Whether two matrices differ only by measurement error. */
function isNear(one: DOMMatrix, other: DOMMatrix): boolean {
  const factors = Math.hypot(one.a - other.a, one.b - other.b, one.c - other.c, one.d - other.d);
  const shift = Math.hypot(one.e - other.e, one.f - other.f);
  const size = Math.hypot(one.a, one.b, one.c, one.d);
  return factors <= size * 1e-6 && shift <= 1e-6 * (1 + Math.hypot(one.e, one.f));
}

/** An SVG element's `transform` now, whether an attribute, CSS or an animation gives it. */
export function currentTransform(element: Element, isDrawnInPlace: boolean): string | undefined {
  const list = Array.from((element as Partial<SVGGraphicsElement>).transform?.animVal ?? []);
  const aboutBox = list.length === 0 && fillBoxTransform(element);
  if (aboutBox) return transformAttribute(aboutBox);

  const { transform, transformOrigin } = styleOf(element);
  const matrix =
    list.length > 0
      ? list.reduce((product, step) => product.multiply(step.matrix), new DOMMatrix())
      : new DOMMatrix(transform);
  const stated = aboutOrigin(matrix, transformOrigin);
  const measured = isDrawnInPlace ? measuredTransform(element) : undefined;
  if (measured && !isNear(stated, measured)) return transformAttribute(measured);
  return transformAttribute(stated, formatExactly);
}

function animatedValue(element: Element, name: string): string | undefined {
  const points = (element as SVGPolygonElement).animatedPoints;
  if (name === "points" && points) return Array.from(points, ({ x, y }) => `${x},${y}`).join(" ");
  const read = (key: string) => (Reflect.get(element, key) as { animVal?: unknown })?.animVal;
  const value = read(name) ?? read(`${name}X`);
  const isEnumeration = typeof value === "number" && isNaN(Number(element.getAttribute(name)));
  if (typeof value === "number" && !isEnumeration) return formatNumber(value);
  const rect = value as DOMRect | undefined;
  if (name === "viewBox" && rect) return `${rect.x} ${rect.y} ${rect.width} ${rect.height}`;
  return (value as SVGLength | undefined)?.valueAsString;
}

/** The attributes whose values CSS or a running animation has changed, as they are now. */
export function currentGeometry(element: Element): Record<string, string> {
  const values: Record<string, string> = {};
  for (const animation of element.querySelectorAll(":scope > :is(animate, set)")) {
    const name = animation.getAttribute("attributeName") ?? "";
    const value = animatedValue(element, name);
    if (value) values[name] = value;
  }
  const style = styleOf(element);
  const names = CSS_GEOMETRY[element.localName];
  if (!names) return values;
  const { e = 0, f = 0 } = (element as SVGGraphicsElement).getCTM() ?? {};
  const isFar = Math.hypot(e, f) > FAR;
  for (const name of names) {
    const isPlain = !(name in values) && !(element as SVGElement).style.getPropertyValue(name);
    if (isFar && isPlain && element.hasAttribute(name)) continue;
    const [, path, length] = /^path\("(.*)"\)$|^(.*\d)px$/.exec(style.getPropertyValue(name)) ?? [];
    const isUnset = length === "0" && !element.hasAttribute(name) && !/^r[xy]$/.test(name);
    const value = path ?? length;
    if (value && !isUnset) values[name] = value;
  }
  return values;
}
