import { ANIMATION_ELEMENTS, fragmentOf } from "../reader/tree.js";
import { createSvg, forceStyle, cloneAs } from "./build.js";

const URL_REFERENCE = /url\(\s*["']?(#[^"')]*)/g;
const PLACEMENT = { transform: "none", translate: "none", rotate: "none", scale: "none" };
const EFFECTS = { "clip-path": "none", mask: "none", filter: "none", background: "none" };

/** Every element that another refers to, with the ancestors that it inherits from. */
export function findReferenced(template: Element, byId: Map<string, Element>): Set<Element> {
  const referenced = new Set<Element>();
  function add(url: string | undefined): void {
    let element: Element | null | undefined = byId.get(fragmentOf(url?.trim()) ?? "");
    for (; element && !referenced.has(element); element = element.parentElement) {
      referenced.add(element);
    }
  }
  for (const element of [template, ...template.querySelectorAll("*")]) {
    for (const { name, value } of element.attributes) {
      if (name === "href") add(value);
      else for (const [, url] of value.matchAll(URL_REFERENCE)) add(url);
    }
  }
  return referenced;
}

interface IsolateOptions {
  /** Whether an element that is not drawn must still be there. */
  isNeeded(element: Element): boolean;
  /** Keeps the ancestors' transforms. */
  placed?: boolean;
}

/**
 * A copy of the drawing in which only `target` is drawn. Its ancestors stay for the styles that it
 * inherits, and the rest moves into `defs`, where references still find it.
 */
export function isolate(target: SVGElement, { isNeeded, placed }: IsolateOptions) {
  const element = target.cloneNode(true) as SVGGraphicsElement;
  forceStyle(element, { display: "inline" });

  let [original, copy]: [Element, Element] = [target, element];
  while (original.parentNode) {
    const parent = original.parentNode as SVGElement;
    const isRoot = !parent.parentNode;
    const keepsKind = isRoot || parent.localName === "g" || (placed && parent.localName === "svg");
    const wrapper = keepsKind ? (parent.cloneNode() as SVGElement) : cloneAs(parent, "g");
    forceStyle(wrapper, { ...EFFECTS, ...(!placed && PLACEMENT), display: "inline" });
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (child === original) wrapper.append(copy);
      else if (ANIMATION_ELEMENTS.has(child.localName)) {
        const movesParent = child.localName === "animateMotion" && !child.hasAttribute("href");
        if (!movesParent) wrapper.append(child.cloneNode(true));
      } else if (isNeeded(child)) {
        wrapper.appendChild(createSvg(parent, "defs")).append(child.cloneNode(true));
      }
    }
    [original, copy] = [parent, wrapper];
  }
  return { svg: copy as SVGSVGElement, element: showSymbol(element) };
}

/** A symbol is drawn only through `use`. This one shows it one to one, at its viewBox. */
function showSymbol(element: SVGGraphicsElement): SVGGraphicsElement {
  if (element.localName !== "symbol") return element;
  const use = createSvg(element, "use", { href: `#${encodeURIComponent(element.id)}` });
  const box = element.getAttribute("viewBox")?.match(/[^\s,]+/g);
  ["x", "y", "width", "height"].forEach((name, index) => {
    element.removeAttribute(name);
    if (box?.[index]) use.setAttribute(name, box[index]);
  });
  element.after(use);
  return use;
}
