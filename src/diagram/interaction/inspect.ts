// Works out how an app can refer to the shape that the user clicked.
import { construct } from "../../svg/dom/styles.js";
import { indexNames, namesOf } from "../../svg/dom/names.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import { fileIndexOf } from "../fileIndex.js";
import { SHAPE } from "../layout/drawnGeometry.js";
import { selfAndAncestors, styleOf } from "../layout/measure.js";
import type { Point } from "../layout/rects.js";
import type { SvgShapeInfo } from "../types.js";
import { elementAt } from "./hitTest.js";

/** How far from a hairline a click may be, in pixels. */
const LINE_REACH = 3;

/** Names that tools make up: `path5424`, `Vector_3`, `XMLID_12_`, and random ids. */
const GENERATED =
  /^(path|rect(angle)?|circle|ellipse|line|poly(gon|line)|text|tspan|use|image|g|svg|shape|group|vector|frame|union|subtract|xmlid|svgid)?[\s\d_.-]*$|[\w-]{16,}-\d+$|[\da-f]{8}-[\da-f]{4}-/i;
const LAYER = /^(layer|ebene|calque|capa|page|artboard)[\s\d_-]*$|^(cell-)?[01]$/i;
/** A group with more shapes than this, and more than half of the drawing's, is not one symbol. */
const MAX_SYMBOL_SHAPES = 12;

const countShapes = (element: Element) =>
  element.querySelectorAll("path, rect, circle, ellipse, line, polygon, polyline, text, use, image")
    .length;

/** Drawings often turn pointer events off. A label's frame stays off, because it may cover all. */
function withPointerEvents<T>({ scope, svg }: LivePicture, value: string, read: () => T): T {
  const before = [...scope.adoptedStyleSheets];
  const css = `@layer{:not(foreignObject,foreignObject *){pointer-events:${value}!important}}`;
  scope.adoptedStyleSheets = [...construct({ css }, svg.ownerDocument), ...before];
  const result = read();
  scope.adoptedStyleSheets = before;
  return result;
}

function isUnfilledLine(element: Element | undefined): element is Element {
  if (!element || !SHAPE.test(element.localName)) return false;
  const { fill, stroke } = styleOf(element);
  return stroke !== "none" && (fill === "none" || element.localName === "line");
}

function areaOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

/** What is painted at a point, unless a line runs close by or a smaller outline surrounds it. */
function shapeAt(picture: LivePicture, { x, y }: Point): Element | undefined {
  const around = [{ x, y }];
  for (let by = 0.5; by <= LINE_REACH; by += 0.5) {
    around.push({ x: x - by, y }, { x: x + by, y }, { x, y: y - by }, { x, y: y + by });
  }
  const near = withPointerEvents(picture, "visiblePainted", () =>
    around.map((point) => elementAt(picture, point)),
  );
  const painted = near[0] === picture.svg ? undefined : near[0];
  const isOnTop = (one: Element) =>
    !painted ||
    one === painted ||
    painted.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING;
  const outlines = () =>
    withPointerEvents(picture, "visibleFill", () => picture.scope.elementsFromPoint(x, y))
      .filter((one) => picture.svg.contains(one) && isUnfilledLine(one) && isOnTop(one))
      .filter((one) => !painted || areaOf(one) < areaOf(painted))
      .sort((a, b) => areaOf(a) - areaOf(b));
  const hit = near.filter(isUnfilledLine).find(isOnTop) ?? outlines()[0] ?? painted;
  return hit?.closest("text, foreignObject") ?? hit;
}

/** A selector for exactly this element: a path from its nearest ancestor with a unique id. */
function selectorOf(element: Element, root: Element): string {
  if (element === root || !element.parentElement) return ":root";
  const byId = `#${CSS.escape(element.id)}`;
  if (element.id && root.querySelectorAll(byId).length === 1) return byId;
  const { localName, parentElement: parent } = element;
  const sameKind = [...parent.children].filter((child) => child.localName === localName);
  const position = sameKind.length > 1 ? `:nth-of-type(${sameKind.indexOf(element) + 1})` : "";
  return `${selectorOf(parent, root)} > ${localName}${position}`;
}

/** A name that the designer typed wins, on the shape or on a group around it. */
function describe(shape: Element, root: Element): SvgShapeInfo {
  const index = indexNames(root);
  const limit = Math.max(MAX_SYMBOL_SHAPES, countShapes(root) / 2);
  const names = selfAndAncestors(shape)
    .filter((element) => element !== root && countShapes(element) <= limit)
    .flatMap((element) =>
      namesOf(element, index)
        .sort((a, b) => Number(b.namedBy === "label") - Number(a.namedBy === "label"))
        .filter(({ name }) => !LAYER.test(name))
        .map(({ name }) => ({ name, element })),
    );
  const best = names.find(({ name }) => !GENERATED.test(name)) ?? names[0];
  return { name: best?.name, select: selectorOf(best?.element ?? shape, root) };
}

/** How to refer to the shape at a client point. It is `undefined` over the background. */
export function inspect(picture: LivePicture, point: Point): SvgShapeInfo | undefined {
  const file = fileIndexOf(picture);
  const shape = shapeAt(picture, point);
  const original = (shape ? selfAndAncestors(shape) : []).map(file.originalOf).find(Boolean);
  return original && describe(original, file.source);
}
