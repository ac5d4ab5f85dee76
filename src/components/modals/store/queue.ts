export interface QueueRules<Item> {
  /** Whether it goes ahead of the others that wait. */
  isUrgent: (item: Item) => boolean;
  /** Whether it will give up its place in time, with no one's help. */
  willLeave: (item: Item) => boolean;
  /** Whether someone is busy with it, so that another should step back first. */
  isInUse: (item: Item) => boolean;
}

const firstOf = <Item>(items: Set<Item>): Item | undefined => items.values().next().value;

/** One line of items, of which the first few are on show. No step looks at all that wait. */
function createLane<Item>({ isUrgent, willLeave, isInUse }: QueueRules<Item>) {
  const shown = new Set<Item>();
  const urgent = new Set<Item>();
  const steppedBack = new Set<Item>();
  const ordinary = new Set<Item>();

  function remove(item: Item) {
    for (const items of [shown, urgent, steppedBack, ordinary]) items.delete(item);
  }

  function move(item: Item, to: Set<Item>) {
    if (to.has(item)) return;
    remove(item);
    to.add(item);
  }

  function fill(limit: number) {
    while (shown.size < limit) {
      const next = firstOf(urgent) ?? firstOf(steppedBack) ?? firstOf(ordinary);
      if (next === undefined) return;
      move(next, shown);
    }
  }

  /** The item that must step back, where an urgent one would otherwise wait for ever. */
  function inTheWay(): Item | undefined {
    if (urgent.size === 0 || [...shown].some(willLeave)) return undefined;
    const newestFirst = [...shown].filter((item) => !isUrgent(item)).reverse();
    return newestFirst.find((item) => !isInUse(item)) ?? newestFirst[0];
  }

  return {
    remove,
    /** Adds an item, or sorts it anew after a change. */
    place(item: Item) {
      if (shown.has(item)) return;
      if (isUrgent(item)) move(item, urgent);
      else if (!steppedBack.has(item)) move(item, ordinary);
    },
    /** Brings on as many as may show. */
    advance(limit: number) {
      for (const item of [...shown].slice(limit)) move(item, isUrgent(item) ? urgent : steppedBack);
      fill(limit);
      for (let item = inTheWay(); item !== undefined; item = inTheWay()) {
        move(item, steppedBack);
        fill(limit);
      }
      return { front: [...shown], waiting: urgent.size + steppedBack.size + ordinary.size };
    },
  };
}

/** Items in named lanes. */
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
    /** Puts the item in a lane. If it is there already, it keeps its turn. */
    place(item: Item, name: Name) {
      const lane = lanes.get(name) ?? createLane(rules);
      lanes.set(name, lane);
      if (laneOf.get(item) !== lane) remove(item);
      laneOf.set(item, lane);
      lane.place(item);
    },
    /** Moves every lane on, and gives the front of each that is in use. */
    advance: (limitOf: (name: Name) => number) =>
      [...lanes]
        .map(([name, lane]) => ({ name, ...lane.advance(limitOf(name)) }))
        .filter(({ front }) => front.length > 0),
  };
}
