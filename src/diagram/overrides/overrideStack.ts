// One thing that a diagram may override, such as a shape's fill. Both a group and a part inside it
// can claim it: the inner one wins, and when neither does, the file's own value comes back.

/** The part that makes a claim. */
export interface Owner {
  depth: number;
}

export interface OverrideStack {
  /** `undefined` gives the claim up. */
  set(owner: Owner, value: string | undefined): void;
  isOverridden(): boolean;
}

const slots = /* @__PURE__ */ new WeakMap<Node, Map<string, OverrideStack>>();

/** `write` is called only for a change, and with `undefined` to restore. */
function createStack(write: (value: string | undefined) => void): OverrideStack {
  const values = new Map<Owner, string>();
  let shown: string | undefined;
  return {
    isOverridden: () => values.size > 0,
    set(owner, value) {
      if (value === undefined) values.delete(owner);
      else values.set(owner, value);
      let winner: Owner | undefined;
      for (const other of values.keys()) if (!winner || other.depth >= winner.depth) winner = other;
      const next = winner && values.get(winner);
      if (next !== shown) write(next);
      shown = next;
    },
  };
}

function stackOf(node: Node, name: string, create: () => OverrideStack): OverrideStack {
  const own = slots.get(node) ?? new Map<string, OverrideStack>();
  const slot = own.get(name) ?? create();
  slots.set(node, own.set(name, slot));
  return slot;
}

/** An important inline style, which beats the file's attributes, rules and animations. */
export function styleStack(element: Element, property: string): OverrideStack {
  return stackOf(element, property, () => {
    const { style } = element as SVGElement;
    const original = style.getPropertyValue(property);
    const priority = style.getPropertyPriority(property);
    return createStack((value) => {
      if (value === undefined) style.setProperty(property, original, priority);
      else style.setProperty(property, value, "important");
    });
  });
}

export function textStack(node: Text): OverrideStack {
  return stackOf(node, "data", () => {
    const original = node.data;
    return createStack((value) => (node.data = value ?? original));
  });
}

/** A writer of styles that are either all on or all off. */
export function styleSwitch(owner: Owner, element: Element, styles: Record<string, string>) {
  return (isOn: boolean): void => {
    for (const [property, value] of Object.entries(styles)) {
      styleStack(element, property).set(owner, isOn ? value : undefined);
    }
  };
}
