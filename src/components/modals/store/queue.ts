export interface QueueRules<Item> {
  /** Whether it goes ahead of the others that wait. */
  isUrgent: (item: Item) => boolean;
  /** Whether it will close by itself, and so free its place. */
  willLeave: (item: Item) => boolean;
  /** Whether the user is interacting with it, so that another should return to the queue first. */
  isInUse: (item: Item) => boolean;
}

const firstOf = <Item>(items: Set<Item>): Item | undefined => items.values().next().value;

/**
 * One queue, of which the first few items are visible. No operation iterates over the waiting
 * items.
 */
function createLane<Item>({ isUrgent, willLeave, isInUse }: QueueRules<Item>) {
  const shown = new Set<Item>();
  const urgent = new Set<Item>();
  const requeued = new Set<Item>();
  const ordinary = new Set<Item>();

  function remove(item: Item) {
    for (const items of [shown, urgent, requeued, ordinary]) items.delete(item);
  }

  function move(item: Item, to: Set<Item>) {
    if (to.has(item)) return;
    remove(item);
    to.add(item);
  }

  function fill(limit: number) {
    while (shown.size < limit) {
      const next = firstOf(urgent) ?? firstOf(requeued) ?? firstOf(ordinary);
      if (next === undefined) return;
      move(next, shown);
    }
  }

  /**
   * The visible item that must return to the queue, when an urgent one would otherwise wait for
   * ever.
   */
  function itemToRequeue(): Item | undefined {
    if (urgent.size === 0 || [...shown].some(willLeave)) return undefined;
    const newestFirst = [...shown].filter((item) => !isUrgent(item)).reverse();
    return newestFirst.find((item) => !isInUse(item)) ?? newestFirst[0];
  }

  return {
    remove,
    /** Adds an item, or sorts it again after its urgency changes. */
    place(item: Item) {
      if (shown.has(item)) return;
      if (isUrgent(item)) move(item, urgent);
      else if (!requeued.has(item)) move(item, ordinary);
    },
    /** Makes as many items visible as the limit allows. */
    advance(limit: number) {
      for (const item of [...shown].slice(limit)) move(item, isUrgent(item) ? urgent : requeued);
      fill(limit);
      for (let item = itemToRequeue(); item !== undefined; item = itemToRequeue()) {
        move(item, requeued);
        fill(limit);
      }
      return { visible: [...shown], waiting: urgent.size + requeued.size + ordinary.size };
    },
  };
}

/** A set of queues, called lanes, that are looked up by name. */
export function createQueue<Item, Name>(rules: QueueRules<Item>) {
  type Lane = ReturnType<typeof createLane<Item>>;
  const lanes = new Map<Name, Lane>();
  const laneOf = new Map<Item, Lane>();

  function remove(item: Item) {
    laneOf.get(item)?.remove(item);
    laneOf.delete(item);
  }

  return {
    remove,
    /** Every item, oldest first. */
    all: () => [...laneOf.keys()],
    /** Puts the item in a lane. If it is already there, it keeps its position. */
    place(item: Item, name: Name) {
      const lane = lanes.get(name) ?? createLane(rules);
      lanes.set(name, lane);
      if (laneOf.get(item) !== lane) remove(item);
      laneOf.set(item, lane);
      lane.place(item);
    },
    /** Advances every lane, and returns the visible items of each lane that has any. */
    advance: (limitOf: (name: Name) => number) =>
      [...lanes]
        .map(([name, lane]) => ({ name, ...lane.advance(limitOf(name)) }))
        .filter(({ visible }) => visible.length > 0),
  };
}
