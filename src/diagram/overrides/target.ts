import type { Copies } from "./symbolCopies.js";
import type { Owner } from "./overrideStack.js";

/** One named element of one picture. */
export interface Target extends Owner {
  name: string;
  element: SVGElement;
  svg: SVGSVGElement;
  copies: Copies;
}

/** Shows a value, or with `undefined` the file's own look. It reads nothing from the page. */
export type Writer<Value> = (value: Value | undefined) => void;

/** One property of a part's look. Its steps are apart, so that many parts cost one layout. */
export interface Property<Value> {
  /** Gives what may be shown of a value, or nothing for a bad one. */
  check(value: Value, target: Target): Value | undefined;
  /** Changes the picture's structure, before anything is measured. */
  arrange?(target: Target): void;
  /** Reads all that the writer will need. */
  prepare(target: Target): Writer<Value>;
  /** Whether a change can alter the part's bounds or words. */
  actions?: boolean;
}

const NOT_DRAWN = /^(defs|symbol|clipPath|mask|pattern|marker|filter|\w+Gradient)$/;

/** The children that an element draws, through a `use` too. */
export function drawnChildren(element: Element, copies: Copies): Element[] {
  const copy = copies.of(element);
  return copy ? [copy] : [...element.children].filter((child) => !NOT_DRAWN.test(child.localName));
}

export const isLabel = (element: Element): boolean =>
  element.closest("text, foreignObject") !== null;
