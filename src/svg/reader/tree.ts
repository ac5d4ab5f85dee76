// A drawing as plain data. The shape is svgo's too, so the command can optimise it directly.

export interface TreeText {
  type: "text";
  value: string;
}

export interface TreeElement {
  type: "element";
  /** The local name, without a prefix. */
  name: string;
  /** `html` or `body`, for a label's `div` that the file calls so. Its selectors mean this name. */
  writtenName?: string;
  /** The element's name in Inkscape (`inkscape:label`) or Affinity Designer (`serif:id`). */
  label?: string;
  /** Whether this is HTML, as in a label inside `foreignObject`, and not SVG. */
  html?: boolean;
  /** `xlink:href` appears as `href`. */
  attributes: Record<string, string>;
  children: (TreeElement | TreeText)[];
}

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const ANIMATION_ELEMENTS = /* @__PURE__ */ words(
  "animate animateMotion animateTransform set",
);

/** An element and all its descendants, in document order. */
export function elementsOf(root: TreeElement, found: TreeElement[] = []): TreeElement[] {
  found.push(root);
  for (const child of root.children) if (child.type === "element") elementsOf(child, found);
  return found;
}

/** Removes each descendant that `keep` refuses, with all that it holds. */
export function prune(
  parent: TreeElement,
  keep: (element: TreeElement, parent: TreeElement) => boolean,
): void {
  parent.children = parent.children.filter((child) => child.type === "text" || keep(child, parent));
  for (const child of parent.children) if (child.type === "element") prune(child, keep);
}

export const textOf = (element: TreeElement): string =>
  element.children.map((child) => (child.type === "text" ? child.value : "")).join("");

export function setText(element: TreeElement, value: string): void {
  element.children = [{ type: "text", value }];
}

/** Elements by id. As in a browser, the first of several wins. */
export function indexById(elements: TreeElement[]): Map<string, TreeElement> {
  const index = new Map<string, TreeElement>();
  for (const element of elements) {
    const { id } = element.attributes;
    if (id && !index.has(id)) index.set(id, element);
  }
  return index;
}

/** The id in a URL such as `#a%20b`, or `undefined` if the URL points outside the file. */
export function fragmentOf(url: string | null | undefined): string | undefined {
  if (!url?.startsWith("#")) return undefined;
  try {
    return decodeURIComponent(url.slice(1));
  } catch {
    return url.slice(1);
  }
}
