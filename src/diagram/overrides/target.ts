import { createSvg } from "../../svg/dom/build.js";
import { isText, textNodesIn } from "../../svg/dom/labels.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { AppCss } from "../appCss.js";
import { NOT_DRAWN, SHAPE, type DrawnGeometry } from "../layout/drawnGeometry.js";
import type { Cues } from "../motion/cues.js";
import type { Phases } from "../motion/loop.js";
import type { Values } from "../values.js";
import { fileStyle, type Owner } from "./overrideStack.js";
import { FROM_USE, type Copies } from "./symbolCopies.js";

/** What all the targets of one picture share. */
export interface PictureContext {
  picture: LivePicture;
  copies: Copies;
  geometry: DrawnGeometry;
  appCss: AppCss;
  cueFor: Cues;
  /** The elements of an entry, or else the one that the file gives this name. */
  find(name: string): SVGElement[];
}

/** One element that an entry of `elements` drives. An entry with `select` may have many. */
export interface Target extends Owner {
  element: SVGElement;
  context: PictureContext;
}

/** Shows the values, or with `undefined` the file's own look. It reads nothing from the page. */
export type Writer = (values: Values | undefined) => void;

/** One aspect of a part's look. Its steps are separate, so that many parts cost one layout. */
export interface Property {
  /** The values that it depends on. */
  inputs: (keyof Values)[];
  isActive(values: Values): boolean;
  /** Changes the picture's structure, before anything is measured. */
  arrange?(target: Target): void;
  /** Reads all that the writer will need. */
  prepare(target: Target, values: Values, phases: Phases): Writer;
  /** When this changes, the property is prepared again. */
  prepareKey?(values: Values): unknown;
  /** When this changes, the part's bounds, visibility or words may have changed. */
  layoutKey?(values: Values): unknown;
}

/** Where two properties of one part set the same style, the higher layer wins. Most use 0. */
export const LAYERS = { arrowhead: -1, specific: 1, noData: 2, fillLevel: 3 };

export type Paint = "fill" | "stroke";

/** Elements that the diagram has added to the drawing. They are no part of any target. */
export const generated = /* @__PURE__ */ new WeakSet<Node>();

/** The children that an element draws, through a `use` too. */
export function drawnChildren(element: Element, copies: Copies): Element[] {
  const copy = copies.of(element);
  if (copy) return [copy];
  return [...element.children].filter(
    (one) => !NOT_DRAWN.test(one.localName) && !generated.has(one),
  );
}

export const isLabel = (element: Element): boolean =>
  element.closest("text, foreignObject") !== null;

/** A shape, or an element that holds words. */
export interface Painted extends Record<Paint, string> {
  element: Element;
  /** The outermost `use` through which it is drawn. */
  use?: Element;
}

/** What a target draws, in document order, with the paints that the file gives it. */
export function contentOf({ element: root, context }: Target) {
  const shapes: Painted[] = [];
  const words: Painted[] = [];
  const images: Element[] = [];

  function paintsOf(element: Element, from: Painted | undefined): Painted {
    const read = (paint: Paint) => {
      const value = fileStyle(element, paint);
      return value === FROM_USE && from ? from[paint] : value;
    };
    return { element, fill: read("fill"), stroke: read("stroke"), use: from?.use };
  }

  function visit(element: Element, from: Painted | undefined): void {
    const { localName } = element;
    if (SHAPE.test(localName)) return void shapes.push(paintsOf(element, from));
    if (isText(element)) {
      words.push(paintsOf(element, from));
    } else if (isLabel(element)) {
      const holders = textNodesIn(element).flatMap((node) => node.parentElement ?? []);
      return void words.push(...holders.map((one) => ({ element: one, fill: "", stroke: "none" })));
    } else if (
      localName === "image" &&
      element.previousElementSibling?.localName !== "foreignObject"
    ) {
      // draw.io follows a label with an image of it, for programs that cannot show HTML.
      images.push(element);
    }
    const next =
      localName === "use" ? { ...paintsOf(element, from), use: from?.use ?? element } : from;
    for (const child of drawnChildren(element, context.copies)) visit(child, next);
  }

  visit(root, undefined);
  return { shapes, words, images };
}

export const hasFill = ({ element, fill }: Painted): boolean =>
  fill !== "none" && element.localName !== "line";
export const hasStroke = ({ stroke }: Painted): boolean => stroke !== "none";

/** The `arrange` step of each property that styles shapes: it makes those in a `use` reachable. */
export const separateUses = ({ element, context }: Target): void =>
  context.copies.separateWithin(element);

/** The element to move or clip. A piece of a label moves only with the whole label. */
export const bodyOf = ({ element }: Target): SVGElement =>
  element.closest<SVGElement>("text, foreignObject") ?? element;

export const wrappers = /* @__PURE__ */ new WeakMap<Element, SVGElement>();

/** Engines disagree on the coordinates of a `use` and of an inner `svg`, but not on a group's. */
export const needsWrapper = ({ localName }: Element): boolean => /^(use|svg)$/.test(localName);

/** Puts an element in a group of its own. This is rare, because it upsets child selectors. */
export function wrap(element: Element): void {
  if (wrappers.has(element) || !element.parentElement) return;
  const wrapper = createSvg(element, "g");
  element.replaceWith(wrapper);
  wrapper.append(element);
  wrappers.set(element, wrapper);
}
