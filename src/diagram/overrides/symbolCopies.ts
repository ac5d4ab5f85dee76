// The content of a `use` cannot be styled directly, and its target is shared. So a `use` that must look
// different is pointed at a copy of its own, made from the file as it was loaded.
import { createSvg, forceStyle } from "../../svg/dom/build.js";
import { indexIds } from "../../svg/dom/elements.js";
import { DEFINITIONS } from "../../svg/dom/names.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import { fragmentOf } from "../../svg/reader/tree.js";
import { selfAndAncestors } from "../layout/measure.js";

/** A sentinel paint that copies inherit. A shape with this paint gets its real one from its `use`. */
export const FROM_USE = "rgb(1, 2, 3)";

let count = 0;

const targetIdOf = (use: Element) => fragmentOf(use.getAttribute("href")) ?? "";

const usesIn = (element: Element) =>
  element.localName === "use" ? [element] : [...element.querySelectorAll("use")];

function createCopies({ svg, drawing }: LivePicture) {
  const copies = new Map<Element, Element>();
  const usesById = new Map<string, Element[]>();
  let originals: Map<string, Element> | undefined;
  let definitions: Element | undefined;

  for (const use of usesIn(svg)) {
    const id = targetIdOf(use);
    if (!usesById.has(id)) usesById.set(id, []);
    usesById.get(id)?.push(use);
  }

  /** Adds an element to the end of the picture, where its ids lose to the file's, and names it. */
  function define(element: Element): string {
    if (!definitions) {
      const created = createSvg(svg, "defs");
      forceStyle(created, { fill: FROM_USE, stroke: FROM_USE });
      definitions = svg.appendChild(created);
    }
    count++;
    element.id = `knurl-live-${count}`;
    definitions.append(element);
    return element.id;
  }

  /** The copy needs a new id, so a group is added if the file's rules need the old one. */
  function copyOf(original: Element): Element {
    const copy = svg.ownerDocument.importNode(original, true);
    const sheets = drawing.styles.sheetsFor("light");
    if (!sheets.some(({ css }) => css.includes(`#${original.id}`))) return copy;
    const group = createSvg(svg, "g", { id: original.id });
    if (!/^(symbol|svg)$/.test(copy.localName)) {
      group.append(copy);
      return group;
    }
    while (copy.firstChild) group.append(copy.firstChild);
    copy.append(group);
    return copy;
  }

  function separate(use: Element): void {
    if (copies.has(use)) return;
    originals ??= indexIds(drawing.template);
    const original = originals.get(targetIdOf(use));
    if (!original) return;
    const copy = copyOf(original);
    copies.set(use, copy);
    usesIn(copy).forEach(separate);
    use.setAttribute("href", `#${define(copy)}`);
  }

  return {
    define,
    /** What a `use` draws, once it is its own. */
    of: (use: Element) => copies.get(use),
    /** Gives each `use` in a part its own copy. */
    separateWithin(element: Element): void {
      if (usesById.size > 0) usesIn(element).forEach(separate);
    },
    /** Keeps the clones of a drawn part from showing its state. */
    separateClonesOf(element: Element): void {
      if (usesById.size === 0 || element.closest(DEFINITIONS)) return;
      for (const { id } of [...selfAndAncestors(element), ...element.querySelectorAll("[id]")]) {
        if (id) usesById.get(id)?.forEach(separate);
      }
    },
  };
}

export type Copies = ReturnType<typeof createCopies>;

const known = /* @__PURE__ */ new WeakMap<LivePicture, Copies>();

/** They stay in the picture, so they outlive a diagram that Suspense ends and starts again. */
export function copiesFor(picture: LivePicture): Copies {
  const copies = known.get(picture) ?? createCopies(picture);
  known.set(picture, copies);
  return copies;
}
