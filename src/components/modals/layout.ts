import type { ModalPlacement } from "./store/positions.js";

export const DEFAULT_GAP = 16;

/** How far each card of a collapsed stack sticks out behind the one in front, in pixels. */
const PEEK = 8;
/** Cards that are deeper than this are hidden exactly behind the card at this depth. */
export const MAX_DEPTH = 2;

export interface Size {
  width: number;
  height: number;
}

export interface Item extends Size {
  /** For a card in a collapsed stack: how many cards are in front of it. */
  depth?: number;
}

export interface Box extends Size {
  left: number;
  top: number;
  /**
   * For a card at the back of a collapsed stack: how many pixels to clip so that it stays behind
   * the front card.
   */
  cut?: number;
}

/** One position in a stack, which holds a single item or a group of collapsed cards. */
interface Slot<T> extends Box {
  items: T[];
  growsUp: boolean;
}

const peekOf = ({ depth = 0 }: Item) => Math.min(depth, MAX_DEPTH) * PEEK;

/** A card that is fading out is also at depth 0, but the card that stays determines the size. */
const frontOf = <T extends Item>(items: readonly T[]) =>
  (items.findLast(({ depth }) => depth === 0) ?? items[0]) as T;

/** The slots of one stack from top to bottom, ignoring the other stacks. */
function slotsOf<T extends Item>(
  { placement: { x, y }, items }: { placement: ModalPlacement; items: readonly T[] },
  area: Size,
  gap: number,
): Slot<T>[] {
  const collapsed = items.filter(({ depth }) => depth !== undefined);
  const groups = items.filter(({ depth }) => depth === undefined).map((item) => [item]);
  if (collapsed.length > 0) groups.unshift(collapsed);
  const growsUp = y > 0.5;
  if (growsUp) groups.reverse();

  const heightOf = (group: T[]) => frontOf(group).height + Math.max(...group.map(peekOf));
  const total = groups.reduce((sum, group) => sum + heightOf(group) + gap, -gap);
  let next = y * (area.height - total);
  return groups.map((group) => {
    const { width } = frontOf(group);
    const height = heightOf(group);
    const top = Math.round(next);
    next += height + gap;
    return {
      items: group,
      growsUp,
      width,
      height,
      top,
      left: Math.round(x * (area.width - width)),
    };
  });
}

const sideBySide = (a: Box, b: Box) => a.left + a.width <= b.left || b.left + b.width <= a.left;

/** Moves each box down until it is inside the area and does not overlap the boxes before it. */
function pushDown(boxes: Box[], gap: number) {
  boxes.forEach((box, index) => {
    box.top = Math.max(box.top, 0);
    for (const above of boxes.slice(0, index)) {
      if (!sideBySide(box, above)) box.top = Math.max(box.top, above.top + above.height + gap);
    }
  });
}

function turnUpsideDown(boxes: Box[], area: Size) {
  boxes.reverse();
  for (const box of boxes) box.top = area.height - box.top - box.height;
}

/** A card at the back shows only its far end, whatever its height. */
function boxesIn<T extends Item>({ items, growsUp, left, top, height }: Slot<T>) {
  const front = frontOf(items);
  return items.map((item): T & Box => {
    if (!item.depth) return { ...item, left, top: growsUp ? top + height - item.height : top };
    const reach = front.height + peekOf(item);
    const cut = Math.max(0, item.height - front.height);
    return { ...item, left, cut, top: growsUp ? top + height - reach : top + reach - item.height };
  });
}

/**
 * Positions the items of several stacks, each listed from its edge inwards, so that only collapsed
 * cards overlap. If they do not all fit, they overflow the bottom of the area.
 */
export function arrange<T extends Item>(
  stacks: readonly { placement: ModalPlacement; items: readonly T[] }[],
  area: Size,
  gap = DEFAULT_GAP,
): (T & Box)[] {
  const slots = [...stacks]
    .sort((a, b) => a.placement.y - b.placement.y)
    .flatMap((stack) => slotsOf(stack, area, gap));
  // Push down from the top, up from the bottom, then down again, because the top edge has priority.
  pushDown(slots, gap);
  turnUpsideDown(slots, area);
  pushDown(slots, gap);
  turnUpsideDown(slots, area);
  pushDown(slots, gap);
  return slots.flatMap(boxesIn);
}
