// Positions an `SvgAnchor`. All lengths are in the box's own pixels, so that a scaled or rotated
// parent needs no special case.
import { listen } from "../../shared/listen.js";
import { clamp } from "../../shared/numbers.js";
import type { SvgRect, SvgSize } from "../../svg/types.js";
import type { AnchorOptions, AnchorSide } from "../types.js";
import type { Placement } from "./boundsTracker.js";
import { rectInBox } from "./measure.js";
import { cornersOf, intersect, isSameRect, type Point } from "./rects.js";

/** The name of the part that each anchor is attached to. */
export const anchorNames = /* @__PURE__ */ new WeakMap<EventTarget, string>();

/** Which way each side lies from the centre. */
const DIRECTIONS: Record<AnchorSide, Point> = {
  center: { x: 0, y: 0 },
  top: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  bottom: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

const OPPOSITES: Record<AnchorSide, AnchorSide> = {
  center: "center",
  top: "bottom",
  right: "left",
  bottom: "top",
  left: "right",
};

const AXES = [
  ["x", "width"],
  ["y", "height"],
] as const;

function rectBeside(part: SvgRect, size: SvgSize, side: AnchorSide, gap: number): SvgRect {
  const rect = { x: 0, y: 0, ...size };
  for (const [start, length] of AXES) {
    const reach = (part[length] + size[length]) / 2 + gap;
    rect[start] = part[start] + (part[length] - size[length]) / 2 + DIRECTIONS[side][start] * reach;
  }
  return rect;
}

/** How far a rectangle sticks out of `area` on one side. */
function overflow(rect: SvgRect, area: SvgRect, side: AnchorSide): number {
  if (side === "left") return area.x - rect.x;
  if (side === "top") return area.y - rect.y;
  if (side === "right") return rect.x + rect.width - area.x - area.width;
  return side === "bottom" ? rect.y + rect.height - area.y - area.height : 0;
}

/** Moves a rectangle into `area`. One that is too large is aligned with the area's start. */
function shiftInto(rect: SvgRect, area: SvgRect): SvgRect {
  const shifted = { ...rect };
  for (const [start, length] of AXES) {
    shifted[start] = clamp(rect[start], area[start], area[start] + area[length] - rect[length]);
  }
  return shifted;
}

/** Along each axis on which the view cuts the part, keeps the anchor with the piece that shows. */
function besideVisiblePiece(
  placement: Placement,
  size: SvgSize,
  side: AnchorSide,
  gap: number,
): SvgRect {
  const { bounds, view, visible = bounds } = placement;
  const rect = rectBeside(bounds, size, side, gap);
  const beside = rectBeside(visible, size, side, gap);
  for (const [start, length] of AXES) {
    if (visible[length] > bounds[length] - 1) continue;
    // Where it can, it stays over the part's own centre, so that it does not slide during a pan.
    const fitsInside = DIRECTIONS[side][start] === 0 && size[length] < visible[length];
    rect[start] = shiftInto(fitsInside ? shiftInto(rect, visible) : beside, view)[start];
  }
  return rect;
}

/** The part of the box that is in the window, or all of the box if that leaves too little space. */
function collisionArea(anchor: HTMLElement, size: SvgSize, placement: Placement): SvgRect {
  const { clientWidth: width, clientHeight: height } = anchor.ownerDocument.documentElement;
  const viewport = rectInBox(placement, cornersOf({ x: 0, y: 0, width, height }));
  const shown = viewport && intersect(viewport, placement.whole);
  const area = { ...placement.whole };
  for (const [start, length] of AXES) {
    if (!shown || shown[length] < size[length]) continue;
    [area[start], area[length]] = [shown[start], shown[length]];
  }
  return area;
}

/** `remeasure` asks for a new placement. */
export function createAnchor(anchor: HTMLElement, options: AnchorOptions, remeasure: () => void) {
  const { offset: gap, avoidCollisions } = options;
  const preferred = options.side in DIRECTIONS ? options.side : "center";
  const view = anchor.ownerDocument.defaultView ?? window;
  const { style } = anchor;
  let isRevealed = false;
  let last: Placement | undefined;

  const measureSize = () => ({ width: anchor.offsetWidth, height: anchor.offsetHeight });

  function locate(placement: Placement, size: SvgSize): { rect: SvgRect; side: AnchorSide } {
    const { bounds, whole } = placement;
    if (!avoidCollisions) {
      const rect = besideVisiblePiece(placement, size, preferred, gap);
      return { rect: isRevealed ? shiftInto(rect, whole) : rect, side: preferred };
    }
    const piece = placement.visible ?? bounds;
    const area = collisionArea(anchor, size, placement);
    const overflowOn = (side: AnchorSide) =>
      overflow(rectBeside(piece, size, side, gap), area, side);
    const flips = overflowOn(preferred) > Math.max(0, overflowOn(OPPOSITES[preferred]));
    const side = flips ? OPPOSITES[preferred] : preferred;
    return { rect: shiftInto(rectBeside(piece, size, side, gap), area), side };
  }

  function place(placement: Placement | undefined): void {
    last = placement;
    anchor.toggleAttribute("data-placed", placement !== undefined);
    anchor.toggleAttribute("data-in-view", placement?.visible !== undefined);
    style.visibility = placement ? "" : "hidden";
    // Far out of view, it would make the page scroll.
    if (!placement?.visible) {
      [style.left, style.top] = ["0", "0"];
      return;
    }
    // Reading the size forces a layout, and the usual case does not need it.
    const needsSize =
      avoidCollisions || isRevealed || !isSameRect(placement.visible, placement.bounds);
    const { rect, side } = locate(placement, needsSize ? measureSize() : { width: 0, height: 0 });
    const [across, down] = [(1 - DIRECTIONS[side].x) / 2, (1 - DIRECTIONS[side].y) / 2];
    anchor.dataset.side = side;
    style.left = `${placement.offset.x + rect.x + rect.width * across}px`;
    style.top = `${placement.offset.y + rect.y + rect.height * down}px`;
    const shift = [across, down].map((fraction) => `${-100 * fraction}%`);
    // compat: `translate` leaves `transform` free for the app, but Chromium has it only from version 104.
    if (view.CSS?.supports?.("translate", "0")) style.translate = shift.join(" ");
    else style.transform = `translate(${shift.join()})`;
  }

  anchorNames.set(anchor, options.to);
  const observer = view.ResizeObserver && new view.ResizeObserver(remeasure);
  observer?.observe(anchor);
  const stops = [
    listen(anchor, ["focusout"], (event: FocusEvent) => {
      if (!isRevealed || anchor.contains(event.relatedTarget as Node | null)) return;
      isRevealed = false;
      remeasure();
    }),
    listen(view, avoidCollisions ? ["scroll", "resize"] : [], remeasure, true),
  ];

  return {
    place,
    /** The rectangle that the anchor asks for, before it is moved to stay in view. */
    preferredRect: () => last && rectBeside(last.bounds, measureSize(), preferred, gap),
    /** Keeps all of the anchor inside the box until it loses the focus. */
    keepInView(): void {
      isRevealed = true;
      place(last);
    },
    stop(): void {
      observer?.disconnect();
      for (const stop of stops) stop();
    },
  };
}
