// The DOM does not expose the copy that a `use` draws. To read its styles, the original's parent is
// temporarily given the styles that the copy would inherit, before the browser paints.
import { SVG_NAMESPACE } from "../../../svg/reader/namespaces.js";
import { styleOf } from "../capture.js";
import { plainColor } from "../color.js";
import { initialPresentation } from "./presentation.js";

export type Declarations = [name: string, value: string][];

/**
 * In the file a copy also inherits these from its `use`, so uses of any colour can share one copy.
 */
const ANY_PAINT: Record<string, string> = { fill: "rgb(1, 254, 3)", stroke: "rgb(254, 1, 3)" };

function variableNames(element: Element): string[] {
  const style = styleOf(element);
  const names: string[] = [];
  // Custom properties are listed last, but older versions of Chromium do not list them.
  for (let index = style.length - 1; style.item(index).startsWith("--"); index--) {
    names.push(style.item(index));
  }
  if (names.length > 0 || !("computedStyleMap" in element)) return names;
  // compat: a browser that has the map has its `keys`.
  return [...element.computedStyleMap().keys()].filter((name) => name.startsWith("--"));
}

/** The declarations that the copy inherits from a `use`. */
export function inheritedFromUse(use: Element): Declarations {
  const style = styleOf(use);
  const names = [...Object.keys(initialPresentation()), "color", "color-scheme"];
  return [...names, ...variableNames(use).sort()].map((name) => {
    const value = style.getPropertyValue(name);
    const anyPaint = ANY_PAINT[name];
    // A colour's alpha is written as an opacity, on which the copy's own opacities depend.
    return [name, anyPaint && plainColor(value).alpha === 1 ? anyPaint : value];
  });
}

/** Calls `read` with a function that temporarily sets declarations on `parent`, then restores it. */
export function withTemporaryStyles(
  parent: SVGElement,
  read: (setStyles: (declarations: Declarations) => void) => void,
): void {
  const { style } = parent;
  const own = parent.hasAttribute("style") ? style.cssText : undefined;
  const running = new Set(parent.getAnimations({ subtree: true }));

  /** A transition would hide the effect of a change, and then play on the screen. */
  function stopNewTransitions() {
    for (const animation of parent.getAnimations({ subtree: true })) {
      if ("transitionProperty" in animation && !running.has(animation)) animation.cancel();
    }
  }

  try {
    read((declarations) => {
      const unset = variableNames(parent).map((name) => [name, "initial"] as const);
      for (const [name, value] of new Map([...unset, ...declarations])) {
        style.setProperty(name, value, "important");
      }
      stopNewTransitions();
    });
  } finally {
    style.cssText = own ?? "";
    // Unless it is read first, Chromium brings the attribute back, empty.
    if (own === undefined && parent.hasAttribute("style")) parent.removeAttribute("style");
    stopNewTransitions();
  }
}

/** Whether a copy would look like the element, and can be added to the page without side effects. */
export const canCopy = (element: Element): boolean =>
  element.getAnimations({ subtree: true }).length === 0 &&
  !element.querySelector("animate, animateMotion, animateTransform, set, foreignObject, script");

/** Calls `read` with copies of some siblings, in a parent that has no other children to restyle. */
export function withCopies(
  parent: Element,
  originals: Set<Element>,
  read: (holder: SVGElement, copies: Map<Element, Element>) => void,
): void {
  const holder = parent.ownerDocument.createElementNS(SVG_NAMESPACE, "defs");
  const copies = new Map<Element, Element>();
  for (const original of originals) {
    copies.set(original, holder.appendChild(original.cloneNode(true) as Element));
  }
  parent.append(holder);
  try {
    read(holder, copies);
  } finally {
    holder.remove();
  }
}
