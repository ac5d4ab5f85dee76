// Finds elements in the file as it was loaded. The picture itself gains classes, wrappers and
// copies, so matching against it would make the result depend on earlier updates.
import { LABEL_ATTRIBUTE } from "../svg/dom/build.js";
import { indexNames } from "../svg/dom/names.js";
import { VIEWPORT_ATTRIBUTE } from "../svg/dom/picture.js";
import type { LivePicture } from "../svg/dom/vectorView.js";

/** The root and its descendants, in an order that is the same for every unchanged copy. */
export const listElements = (svg: SVGSVGElement): SVGElement[] => [
  svg,
  ...svg.querySelectorAll<SVGElement>(`:not([${VIEWPORT_ATTRIBUTE}])`),
];

const positionsOf = (elements: Element[]) => new Map(elements.map((one, at) => [one, at]));

function createFileIndex({ svg, drawing }: LivePicture) {
  const names = indexNames(svg);
  const shown = listElements(svg);
  let source = drawing.template;
  let originals = listElements(source);
  // The picture differs from the file with `elementId`, or after a trusted file's scripts have run.
  const isSame =
    shown.length === originals.length &&
    shown.every(({ localName }, at) => localName === originals[at]?.localName);
  if (!isSame) {
    source = svg.cloneNode(true) as SVGSVGElement;
    originals = listElements(source);
  }
  let shownPositions: Map<Element, number> | undefined;
  let originalPositions: Map<Element, number> | undefined;

  /** The place of one of the picture's elements in `listElements`, or -1 for one that we added. */
  const positionOf = (element: Element) =>
    (shownPositions ??= positionsOf(shown)).get(element) ?? -1;

  return {
    /** An unchanged copy of the picture. It must not be modified. */
    source,
    positionOf,
    originalOf: (element: Element): Element | undefined => originals[positionOf(element)],
    byName: (name: string) => names.get(name) ?? names.get(String(name).normalize()),
    /** The picture's elements that a selector matches. It throws if the selector is not valid. */
    select(selector: string): SVGElement[] {
      const rewritten = selector
        .replace(/\[\s*(inkscape\\:|\*\|)label\b/g, `[${LABEL_ATTRIBUTE}`)
        .replace(/:root\b/g, ":scope");
      const positions = (originalPositions ??= positionsOf(originals));
      return [...source.querySelectorAll(rewritten)].flatMap(
        (match) => shown[positions.get(match) ?? -1] ?? [],
      );
    },
  };
}

export type FileIndex = ReturnType<typeof createFileIndex>;

const indexes = /* @__PURE__ */ new WeakMap<LivePicture, FileIndex>();

/** The index is made before the first change, and is kept when Suspense restarts the diagram. */
export function fileIndexOf(picture: LivePicture): FileIndex {
  const index = indexes.get(picture) ?? createFileIndex(picture);
  indexes.set(picture, index);
  return index;
}
