import { fragmentOf } from "../reader/tree.js";
import type { SvgRect } from "../types.js";
import { createSvg, cloneAs } from "./build.js";
import { labelRects } from "./labels.js";

export const GROUP = /^(svg|g|a|switch)$/;
const SHAPE = /^(path|rect|circle|ellipse|line|polygon|polyline|text|image|foreignObject)$/;

export const isDrawable = (element: Element): element is SVGElement =>
  element.namespaceURI?.endsWith("svg") === true &&
  [GROUP, SHAPE, /^(use|symbol)$/].some((kind) => kind.test(element.localName));

/** A stroked corner is also modelled as a small ellipse. */
interface Ellipse {
  x: number;
  y: number;
  rx: number;
  ry: number;
}

/**
 * Replaces each `use` by a group with a copy of its target, because the content of a `use` cannot be
 * measured. Returns the group for each `use`.
 */
export function expandUses(parent: Element, byId: Map<string, Element>): Map<Element, Element> {
  const groups = new Map<Element, Element>();
  for (const use of parent.querySelectorAll("use")) {
    const target = byId.get(fragmentOf(use.getAttribute("href")) ?? "");
    if (!target || !isDrawable(target)) continue;
    let copy = target.cloneNode(true) as SVGElement;
    if (/^(svg|symbol)$/.test(copy.localName)) {
      const content = [...copy.childNodes];
      copy = cloneAs(copy, "svg");
      for (const node of content) copy.append(node);
      for (const name of ["width", "height"]) {
        const length = use.getAttribute(name);
        if (length) copy.setAttribute(name, length);
      }
    }
    const offset = `translate(${use.x.baseVal.value} ${use.y.baseVal.value})`;
    const shifted = createSvg(use, "g", { transform: offset });
    const group = cloneAs(use, "g");
    group.appendChild(shifted).append(copy);
    use.replaceWith(group);
    groups.set(use, group);
    expandUses(shifted, byId);
  }
  return groups;
}

/** The transform from the coordinates inside `element` to the screen's. */
export function innerMatrix(element: Element): DOMMatrix {
  // Engines disagree on whether an svg's own matrix has its viewBox; they agree on a child's.
  const probe = element.appendChild(createSvg(element, "g"));
  const matrix = screenMatrix(probe);
  probe.remove();
  return matrix;
}

export function screenMatrix(element: SVGGraphicsElement): DOMMatrix {
  const { a, b, c, d, e, f } = element.getScreenCTM() ?? new DOMMatrix();
  return new DOMMatrix([a, b, c, d, e, f]);
}

function cornersOf(shape: SVGGraphicsElement, { x, y, width, height }: SvgRect) {
  if (shape instanceof SVGPolygonElement || shape instanceof SVGPolylineElement) {
    return [...shape.points];
  }
  if (shape instanceof SVGLineElement) {
    return [
      { x: shape.x1.baseVal.value, y: shape.y1.baseVal.value },
      { x: shape.x2.baseVal.value, y: shape.y2.baseVal.value },
    ];
  }
  return [0, width].flatMap((dx) => [0, height].map((dy) => ({ x: x + dx, y: y + dy })));
}

function outlineOf(shape: SVGGraphicsElement, style: CSSStyleDeclaration): Ellipse[] {
  const box = shape.getBBox();
  if (!box.width && !box.height) return [];
  const isStroked = style.stroke !== "none" && !/^(image|foreignObject)$/.test(shape.localName);
  const reach = isStroked ? strokeWidth(shape, style.strokeWidth) / 2 : 0;
  if (/^(circle|ellipse)$/.test(shape.localName)) {
    const [rx, ry] = [box.width / 2, box.height / 2];
    return [{ x: box.x + rx, y: box.y + ry, rx: rx + reach, ry: ry + reach }];
  }
  return cornersOf(shape, box).map(({ x, y }) => ({ x, y, rx: reach, ry: reach }));
}

/** In client coordinates. */
const labelOutline = (label: SVGGraphicsElement): Ellipse[] =>
  labelRects(label)
    .flatMap((rect) => cornersOf(label, rect))
    .map(({ x, y }) => ({ x, y, rx: 0, ry: 0 }));

function strokeWidth({ ownerSVGElement }: SVGElement, computed: string): number {
  const amount = parseFloat(computed) || 0;
  const box = ownerSVGElement?.viewBox.baseVal;
  // A percentage is of the viewport's diagonal, over the square root of two.
  const whole = box ? Math.hypot(box.width, box.height) / Math.SQRT2 : 0;
  return computed.endsWith("%") ? (amount / 100) * whole : amount;
}

/** The bounds, with strokes, of all that is drawn in `parent`, in the coordinates inside it. */
export function contentBounds(parent: Element): SvgRect {
  const toParent = innerMatrix(parent).inverse();
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];

  function include(element: Element): void {
    const isGroup = GROUP.test(element.localName);
    if (!isGroup && !SHAPE.test(element.localName)) return;
    const style = getComputedStyle(element);
    if (style.display === "none") return;
    if (isGroup) return [...element.children].forEach(include);

    const shape = element as SVGGraphicsElement;
    // draw.io makes each label's frame as large as the drawing, so only its words count.
    const isLabel = shape.localName === "foreignObject" && shape.getAttribute("width") === "100%";
    const { a, b, c, d, e, f } = isLabel ? toParent : toParent.multiply(screenMatrix(shape));
    for (const { x, y, rx, ry } of isLabel ? labelOutline(shape) : outlineOf(shape, style)) {
      const [centerX, reachX] = [a * x + c * y + e, Math.hypot(a * rx, c * ry)];
      const [centerY, reachY] = [b * x + d * y + f, Math.hypot(b * rx, d * ry)];
      [left, right] = [Math.min(left, centerX - reachX), Math.max(right, centerX + reachX)];
      [top, bottom] = [Math.min(top, centerY - reachY), Math.max(bottom, centerY + reachY)];
    }
  }

  [...parent.children].forEach(include);
  if (!(left <= right)) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}
