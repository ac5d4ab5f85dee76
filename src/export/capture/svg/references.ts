import { SVG_NAMESPACE } from "../../../svg/reader/namespaces.js";
import { fragmentOf } from "../../../svg/reader/tree.js";
import type { Capture } from "../capture.js";
import {
  withTemporaryStyles,
  canCopy,
  inheritedFromUse,
  withCopies,
  type Declarations,
} from "./inheritedStyles.js";
import { initialPresentation, readPresentation, type Presentation } from "./presentation.js";

/** An element that something refers to, and the id that it has in the file. */
export interface Definition {
  id: string;
  target: Element;
  /** The definition that contains the reference. */
  outer: Definition | undefined;
}

/** Definitions that inherit the same styles, and so are read together. */
interface Batch {
  /**
   * For the targets of `use` elements: their parent, and the styles that they inherit from the
   * `use`.
   */
  parent?: SVGElement;
  declarations: Declarations;
  ids: Map<Element, string>;
  waiting: Definition[];
}

type Draw = (element: Element, definition: Definition, inherited: Presentation) => void;

/** Each batch restyles all of a parent's children. Above this many, copying the targets is faster. */
const MAX_BATCHES = 8;

function targetOf(url: string, from: Element): Element | undefined {
  const [address = "", ...fragment] = url.split("#");
  if (address && address !== from.ownerDocument.URL.split("#")[0]) return undefined;
  const id = fragmentOf(`#${fragment.join("#")}`) ?? "";
  const target = (from.getRootNode() as Document).getElementById(id);
  return target?.namespaceURI === SVG_NAMESPACE ? target : undefined;
}

function isWithin(definition: Definition | undefined, target: Element): boolean {
  for (let one = definition; one; one = one.outer) if (one.target === target) return true;
  return false;
}

/** Draws the targets of `use` elements, each with the styles that it inherits from its `use`. */
function drawCopies(parent: SVGElement, batches: Set<Batch>, draw: Draw): void {
  const work = Array.from(batches, ({ declarations, waiting }) => ({
    declarations,
    definitions: waiting.splice(0),
  }));
  const drawUnder = (holder: SVGElement, copies?: Map<Element, Element>) =>
    withTemporaryStyles(holder, (setStyles) => {
      for (const { declarations, definitions } of work) {
        setStyles(declarations);
        const inherited = readPresentation(holder);
        for (const one of definitions) draw(copies?.get(one.target) ?? one.target, one, inherited);
      }
    });
  const targets = new Set(
    work.flatMap(({ definitions }) => definitions.map(({ target }) => target)),
  );
  if (work.length > MAX_BATCHES && [...targets].every(canCopy)) {
    withCopies(parent, targets, drawUnder);
  } else drawUnder(parent);
}

/** Keeps track of what a picture refers to, so that each thing is captured once. */
export function createReferences(capture: Capture) {
  const plain: Batch = { declarations: [], ids: new Map(), waiting: [] };
  const batchesOfUses = new Map<Element, Map<string, Batch>>();
  const unread = new Map<Batch["parent"], Set<Batch>>();

  function batchFor(from: Element, target: Element): Batch {
    const parent = target.parentElement as SVGElement | null;
    if (from.localName !== "use" || !parent) return plain;
    const declarations = inheritedFromUse(from);
    const key = declarations.join("\n");
    const batches = batchesOfUses.get(parent) ?? new Map<string, Batch>();
    const batch = batches.get(key) ?? {
      parent,
      declarations,
      ids: new Map(),
      waiting: [],
    };
    batchesOfUses.set(parent, batches.set(key, batch));
    return batch;
  }

  return {
    /** The id in the file of what a URL points to. `outer` is the definition that holds `from`. */
    idFor(url: string, from: Element, outer: Definition | undefined): string | undefined {
      const target = targetOf(url, from);
      if (!target) {
        capture.warn(
          "reference",
          `"${url.slice(0, 200)}" is not on this page, so it was left out.`,
        );
        return undefined;
      }
      if (isWithin(outer, target)) return undefined;
      const batch = batchFor(from, target);
      const known = batch.ids.get(target);
      if (known) return known;
      const id = capture.newId();
      batch.ids.set(target, id);
      batch.waiting.push({ id, target, outer });
      unread.set(batch.parent, (unread.get(batch.parent) ?? new Set<Batch>()).add(batch));
      return id;
    },

    /** Calls `draw` for every referenced element, including those that the drawn ones refer to. */
    defineAll(draw: Draw): void {
      // The loop also visits what is added meanwhile.
      for (const [parent, batches] of unread) {
        unread.delete(parent);
        if (parent) drawCopies(parent, batches, draw);
        else {
          for (const one of plain.waiting.splice(0)) draw(one.target, one, initialPresentation());
        }
      }
    },
  };
}

export type References = ReturnType<typeof createReferences>;
