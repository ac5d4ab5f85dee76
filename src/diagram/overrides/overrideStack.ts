// One thing that a diagram may override, such as a shape's fill. A group and a part inside it can
// both set it. The inner one wins, and when neither sets it, the file's own value comes back.
import { styleOf } from "../layout/measure.js";

/** Who sets a value. The members are compared in order, and the highest wins. */
export interface Owner {
  depth: number;
  /** Orders the properties of one part: a no-data look beats a fill. */
  layer: number;
  /** Higher for an entry that matches fewer elements. */
  specificity: number;
  /** Breaks a tie in a way that does not depend on the order of updates. */
  name: string;
  /** Writes the style without `!important`, which would beat the owner's own animation. */
  isAnimated?: boolean;
}

export interface OverrideStack {
  /** `undefined` removes this owner's value. */
  set(owner: Owner, value: string | undefined): void;
  /** The value without any override. */
  fileValue(): string;
}

const stacks = /* @__PURE__ */ new WeakMap<Node, Map<string, OverrideStack>>();

const beats = (a: Owner, b: Owner) =>
  (a.depth - b.depth ||
    a.layer - b.layer ||
    a.specificity - b.specificity ||
    Number(a.name > b.name)) > 0;

/** `write` is called only for a change, and with `undefined` to restore the file's value. */
function createStack(
  read: () => string,
  write: (value: string | undefined, owner: Owner | undefined) => void,
): OverrideStack {
  const values = new Map<Owner, string>();
  let shown: string | undefined;
  let shownOwner: Owner | undefined;
  let lastRead: string | undefined;
  return {
    fileValue: () => (values.size > 0 ? (lastRead ??= read()) : (lastRead = read())),
    set(owner, value) {
      if (value === undefined) values.delete(owner);
      else values.set(owner, value);
      let winner: Owner | undefined;
      for (const other of values.keys()) if (!winner || beats(other, winner)) winner = other;
      const next = winner && values.get(winner);
      if (next !== shown || winner !== shownOwner) write(next, winner);
      shown = next;
      shownOwner = winner;
    },
  };
}

function stackOf(node: Node, name: string, create: () => OverrideStack): OverrideStack {
  const own = stacks.get(node) ?? new Map<string, OverrideStack>();
  const stack = own.get(name) ?? create();
  stacks.set(node, own.set(name, stack));
  return stack;
}

/** An important inline style, which beats the file's attributes, rules and animations. */
export function styleStack(element: Element, property: string): OverrideStack {
  return stackOf(element, property, () => {
    const { style } = element as SVGElement;
    const original = style.getPropertyValue(property);
    const priority = style.getPropertyPriority(property);
    return createStack(
      // jsdom does not compute styles from presentation attributes.
      () => styleOf(element).getPropertyValue(property) || (element.getAttribute(property) ?? ""),
      (value, owner) => {
        if (value === undefined) style.setProperty(property, original, priority);
        else style.setProperty(property, value, owner?.isAnimated ? "" : "important");
      },
    );
  });
}

/** An element's computed style, without any override. */
export const fileStyle = (element: Element, property: string): string =>
  styleStack(element, property).fileValue();

export function textStack(node: Text): OverrideStack {
  return stackOf(node, "data", () => {
    const original = node.data;
    return createStack(
      () => original,
      (value) => (node.data = value ?? original),
    );
  });
}

/** Returns a setter for styles that are either all on or all off. */
export function styleSwitch(owner: Owner, element: Element, styles: Record<string, string>) {
  return (isOn: boolean): void => {
    for (const [property, value] of Object.entries(styles)) {
      styleStack(element, property).set(owner, isOn ? value : undefined);
    }
  };
}
