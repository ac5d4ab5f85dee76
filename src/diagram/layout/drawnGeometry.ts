// Measures parts as the designer drew them, in the drawing's own units. It uses an offscreen copy of
// the file, so the result does not depend on other overrides or on what the page does to the picture.
import { expandUses, GROUP, screenMatrix } from "../../svg/dom/bounds.js";
import { createSvg, forceStyle } from "../../svg/dom/build.js";
import { indexIds, mountWithoutAnimation } from "../../svg/dom/elements.js";
import { labelRects } from "../../svg/dom/labels.js";
import { hasLayout } from "../../svg/dom/shadow.js";
import { construct } from "../../svg/dom/styles.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import type { AppCss } from "../appCss.js";
import { listElements, type FileIndex } from "../fileIndex.js";
import { styleOf } from "./measure.js";
import {
  boundingRect,
  centerOf,
  cornersOf,
  hasSize,
  transformPoints,
  type Point,
} from "./rects.js";

export const SHAPE = /^(path|rect|circle|ellipse|line|polygon|polyline)$/;
export const NOT_DRAWN = /^(defs|symbol|clipPath|mask|pattern|marker|filter|\w+Gradient)$/;

/** Matrices lead to the drawing's coordinates. Rectangles and points are in them, unless noted. */
export interface ShapeGeometry {
  /** In the shape's own coordinates. */
  box: SvgRect;
  bounds: SvgRect;
  matrix: DOMMatrix;
  parentMatrix: DOMMatrix;
  /** Evenly spaced points from the start of its path to the end. */
  trace(steps: number): Point[];
}

export interface Geometry {
  /** Without strokes. */
  bounds: SvgRect;
  center: Point;
  matrix: DOMMatrix;
  parentMatrix: DOMMatrix;
  /** One item for each of its shapes, through `use` too, in document order. */
  shapes(): ShapeGeometry[];
}

interface Copy {
  svg: SVGSVGElement;
  /** In the order of `listElements`. */
  elements: Element[];
  /** Elements that the file does not display. In the copy they are displayed, to have a size. */
  hidden: Set<Element>;
  /** A child of each `svg`, because engines disagree on whether its own matrix has its viewBox. */
  probes: Map<Element, SVGGraphicsElement>;
}

/** The shapes, labels and images in an element, each with whether a group inside it hides it. */
function leavesOf(element: Element, hidden: Set<Element>, isHidden = false) {
  if (!GROUP.test(element.localName)) return [{ leaf: element, isHidden }];
  return [...element.children]
    .filter(({ localName }) => !NOT_DRAWN.test(localName))
    .flatMap((child): { leaf: Element; isHidden: boolean }[] =>
      leavesOf(child, hidden, isHidden || hidden.has(child)),
    );
}

function clientCornersOf(leaf: Element): Point[] {
  if (leaf.closest("foreignObject")) return labelRects(leaf).flatMap(cornersOf);
  if (!("getBBox" in leaf)) return [];
  const box = (leaf as SVGGraphicsElement).getBBox();
  return hasSize(box)
    ? transformPoints(screenMatrix(leaf as SVGGraphicsElement), cornersOf(box))
    : [];
}

export function createDrawnGeometry(picture: LivePicture, file: FileIndex, appCss: AppCss) {
  const cache = new Map<Element, Geometry | undefined>();
  /** The classes of the app's that may change an element's geometry. */
  const classes = new Map<Element, string>();
  let copy: Copy | undefined;
  let unmount: (() => void) | undefined;

  function mount(svg: SVGSVGElement): void {
    unmount = mountWithoutAnimation(svg, picture.drawing.styles);
    const scope = svg.getRootNode() as ShadowRoot;
    scope.adoptedStyleSheets.push(...construct({ css: appCss.text() }, document));
  }

  function createCopy(): Copy {
    const svg = file.source.cloneNode(true) as SVGSVGElement;
    const originals = listElements(svg);
    for (const [element, added] of classes) {
      originals[file.positionOf(element)]?.classList.add(...added.split(" "));
    }
    mount(svg);
    const groups = expandUses(svg, indexIds(file.source));
    const all = [...svg.querySelectorAll<SVGElement>("*")];
    const hidden = new Set(all.filter((one) => styleOf(one).display === "none"));
    for (const element of hidden) forceStyle(element, { display: "inline" });
    const viewports = [svg, ...svg.querySelectorAll("svg")];
    const probes = new Map(viewports.map((one) => [one, one.appendChild(createSvg(one, "g"))]));
    return { svg, elements: originals.map((one) => groups.get(one) ?? one), hidden, probes };
  }

  /** The copy stays in the page until `release`, so that a batch of parts costs one layout. */
  function open(): Copy {
    if (copy && !unmount) mount(copy.svg);
    return (copy ??= createCopy());
  }

  function measure(shown: Element): Geometry | undefined {
    const { svg, elements, hidden, probes } = open();
    const element = elements[file.positionOf(shown)];
    if (!element?.parentElement) return undefined;
    const toClient = (one: Element) => screenMatrix(probes.get(one) ?? (one as SVGGraphicsElement));
    const fromClient = toClient(svg).inverse();
    const matrixOf = (one: Element) =>
      "getBBox" in one ? fromClient.multiply(toClient(one)) : new DOMMatrix();

    const leaves = leavesOf(element, hidden);
    const drawn = leaves.some((one) => !one.isHidden)
      ? leaves.filter((one) => !one.isHidden)
      : leaves;
    const corners = transformPoints(
      fromClient,
      drawn.flatMap(({ leaf }) => clientCornersOf(leaf)),
    );
    const matrix = matrixOf(element);
    const bounds = boundingRect(corners);
    const ownBounds = boundingRect(transformPoints(matrix.inverse(), corners));
    const [center] = ownBounds ? transformPoints(matrix, [centerOf(ownBounds)]) : [];
    // A matrix that scales to nothing has no inverse.
    if (!bounds || !center || !Number.isFinite(center.x)) return undefined;

    function measureShape(shape: SVGGeometryElement): ShapeGeometry {
      const [box, own] = [shape.getBBox(), matrixOf(shape)];
      return {
        box,
        bounds: boundingRect(transformPoints(own, cornersOf(box))) ?? box,
        matrix: own,
        parentMatrix: matrixOf(shape.parentElement as Element),
        trace(steps) {
          if (!hasSize(box)) return [];
          open();
          const step = shape.getTotalLength() / steps;
          const points = Array.from({ length: steps + 1 }, (_, at) =>
            shape.getPointAtLength(at * step),
          );
          return transformPoints(own, points);
        },
      };
    }
    let known: ShapeGeometry[] | undefined;
    function shapes(): ShapeGeometry[] {
      if (known) return known;
      open();
      known = leaves
        .filter(({ leaf }) => SHAPE.test(leaf.localName))
        .map(({ leaf }) => measureShape(leaf as SVGGeometryElement));
      return known;
    }
    return { bounds, center, matrix, parentMatrix: matrixOf(element.parentElement), shapes };
  }

  function release(): void {
    unmount?.();
    unmount = undefined;
  }

  function invalidate(): void {
    release();
    cache.clear();
    copy = undefined;
  }

  return {
    /** It is `undefined` for an element that draws nothing, and in a DOM with no layout. */
    of(element: Element): Geometry | undefined {
      if (!hasLayout(picture.svg)) return undefined;
      if (!cache.has(element)) cache.set(element, measure(element));
      return cache.get(element);
    },
    release,
    invalidate,
    /** Records the classes that the app has added to an element. */
    setClasses(element: Element, names: string[]): void {
      const added = names.filter(appCss.affectsGeometry).join(" ");
      if (added === (classes.get(element) ?? "")) return;
      if (added) classes.set(element, added);
      else classes.delete(element);
      invalidate();
    },
  };
}

export type DrawnGeometry = ReturnType<typeof createDrawnGeometry>;
