type BuiltInPosition = `${"top" | "center" | "bottom"}-${"left" | "center" | "right"}`;

/** One of the nine positions, or a name given to `registerPosition`. */
export type ModalPosition = BuiltInPosition | (string & {});

export interface ModalPlacement {
  /** From 0, against the left margin, to 1, against the right one. */
  x: number;
  /** From 0, against the top margin, to 1, against the bottom one. Past 0.5 a stack grows upwards. */
  y: number;
  /**
   * The CSS transform from which a modal slides in, such as "translateY(-40px)".
   * @default it only fades in
   */
  from?: string;
}

const ROWS = { top: 0, center: 0.5, bottom: 1 };
const COLUMNS = { left: 0, center: 0.5, right: 1 };

/** -1 nearer the left or top edge, 1 nearer the right or bottom one, and 0 in the middle. */
export const sideOf = (fraction: number): number => Math.sign(fraction - 0.5);

function fromNearestEdge(x: number, y: number): string {
  if (sideOf(x) !== 0) return `translateX(calc(${sideOf(x)} * (100% + 24px)))`;
  // The stylesheet shortens --knurl-slide for a modal that would cross an older one.
  if (sideOf(y) !== 0) return `translateY(calc(${sideOf(y)} * var(--knurl-slide)))`;
  return "scale(0.9)";
}

export function builtInPlacements(): Map<ModalPosition, ModalPlacement> {
  const placements = new Map<ModalPosition, ModalPlacement>();
  for (const [row, y] of Object.entries(ROWS)) {
    for (const [column, x] of Object.entries(COLUMNS)) {
      placements.set(`${row}-${column}`, { x, y, from: fromNearestEdge(x, y) });
    }
  }
  return placements;
}
