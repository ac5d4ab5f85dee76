import type { TreeElement } from "../../svg/reader/tree.js";

/** Copies each element's name to `data-id`, which survives when its `id` is made unique. */
export function keepNames(elements: TreeElement[]): void {
  for (const { attributes, label } of elements) {
    const name = attributes.id || attributes["data-cell-id"] || label;
    if (name) attributes["data-id"] = name;
    // Inkscape makes up an id for everything, which would hide the name that the designer chose.
    if (label) attributes["data-label"] = label;
  }
}
