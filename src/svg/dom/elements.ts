import { SvgError } from "../errors.js";
import { parseViewBox } from "../viewBox.js";
import { ANIMATION_ELEMENTS } from "../reader/tree.js";
import type { SvgRect } from "../types.js";
import { contentBounds, expandUses, innerMatrix, isDrawable } from "./bounds.js";
import { forceSize, forceStyle } from "./build.js";
import { findReferenced, isolate } from "./isolate.js";
import { hasLayout, mountOffscreen, withOffscreenLayout } from "./shadow.js";
import { construct, NO_ANIMATION, type Styles } from "./styles.js";

/** The parts of a drawing, by id. All but `exists` throw for an id that is not drawable. */
export interface Elements {
  exists(id: string): boolean;
  bounds(id: string): SvgRect;
  transform(id: string): DOMMatrix;
  /** A copy of the drawing that shows only this element. */
  alone(id: string): SVGSVGElement;
}

export function indexIds(template: Element): Map<string, Element> {
  // In reverse, so that the first of several wins.
  return new Map([...template.querySelectorAll("[id]")].reverse().map((one) => [one.id, one]));
}

/** Mounts a copy offscreen with animation off, so that measurements do not depend on the frame. */
export function mountWithoutAnimation(svg: SVGSVGElement, styles: Styles): () => void {
  if (!hasLayout(svg)) throw new SvgError("render", "Measuring needs a browser that lays SVG out.");
  const { width, height } = parseViewBox(svg.getAttribute("viewBox")) ?? {
    width: 300,
    height: 150,
  };
  forceSize(svg, `${width}px`, `${height}px`);
  forceStyle(svg, { display: "block" });
  const unmount = mountOffscreen(svg, styles);
  (svg.getRootNode() as ShadowRoot).adoptedStyleSheets.unshift(
    ...construct(NO_ANIMATION, document),
  );
  for (const animation of svg.querySelectorAll([...ANIMATION_ELEMENTS].join())) animation.remove();
  return unmount;
}

const measureWithoutAnimation = <T>(svg: SVGSVGElement, styles: Styles, measure: () => T): T =>
  withOffscreenLayout(svg, styles, measure, mountWithoutAnimation);

export function measureContent(template: SVGSVGElement, styles: Styles): SvgRect {
  const svg = template.cloneNode(true) as SVGSVGElement;
  return measureWithoutAnimation(svg, styles, () => {
    expandUses(svg, indexIds(template));
    return contentBounds(svg);
  });
}

/** `hasDependencies` is true when style rules or animations may make any element depend on another. */
export function createElements(
  template: SVGSVGElement,
  styles: Styles,
  hasDependencies: boolean,
): Elements {
  let ids: Map<string, Element> | undefined;
  let referenced: Set<Element> | undefined;
  const knownBounds = new Map<string, SvgRect>();

  const byId = () => (ids ??= indexIds(template));
  // One icon from a sheet of a thousand should not bring along the rest.
  const isNeeded = (element: Element) =>
    hasDependencies || (referenced ??= findReferenced(template, byId())).has(element);

  function find(id: string): SVGElement | undefined {
    const element = byId().get(id);
    return element && isDrawable(element) ? element : undefined;
  }

  function get(id: string): SVGElement {
    const element = find(id);
    if (element) return element;
    throw new SvgError("unknown-element", `No drawable element has the id "${id}".`);
  }

  function measure(target: SVGElement): SvgRect {
    const frame = target.localName === "symbol" && parseViewBox(target.getAttribute("viewBox"));
    if (frame) return frame;
    const { svg, element } = isolate(target, { isNeeded });
    return measureWithoutAnimation(svg, styles, () => {
      const parent = element.parentElement ?? svg;
      expandUses(parent, byId());
      return contentBounds(parent);
    });
  }

  function bounds(id: string): SvgRect {
    const known = knownBounds.get(id) ?? measure(get(id));
    knownBounds.set(id, known);
    return { ...known };
  }

  return {
    exists: (id) => find(id) !== undefined,
    bounds,
    transform(id) {
      const { svg, element } = isolate(get(id), { isNeeded, placed: true });
      return measureWithoutAnimation(svg, styles, () =>
        innerMatrix(svg)
          .inverse()
          .multiply(innerMatrix(element.parentElement ?? svg)),
      );
    },
    alone: (id) => isolate(get(id), { isNeeded }).svg,
  };
}
