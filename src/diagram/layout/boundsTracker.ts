import { hasLayout } from "../../svg/dom/shadow.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import {
  boundsInView,
  clientCorners,
  measureBox,
  rectInBox,
  selfAndAncestors,
  type Box,
} from "./measure.js";
import { containsRect, EMPTY_RECT, intersect, union } from "./rects.js";
import {
  applyClips,
  hasEmptyLevel,
  ignoringPageVisibility,
  isOpaque,
  isShown,
} from "./visibility.js";

/** No event says that an ancestor's scale has grown from 0, so it is polled this often, in ms. */
const COLLAPSED_POLL = 50;

/** One shown element of a part, with its bounds after clipping. */
export interface Piece {
  element: Element;
  bounds: SvgRect;
}

/** Where a part is, in the box's own pixels. */
export interface Placement extends Box {
  /** The bounds of all its shown elements, after the file's clips. */
  bounds: SvgRect;
  /** The bounds of the piece of it that is in view, if there is one. */
  visible: SvgRect | undefined;
  /** Whether it has an opacity of 0. It can still hold an anchor. */
  isTransparent: boolean;
  /** The elements that can be seen, and so can be pressed. */
  pieces: Piece[];
}

interface Subscription {
  elements: Element[];
  listener(placement: Placement | undefined): void;
}

function visiblePiece({ element, bounds }: Piece, box: Box): SvgRect | undefined {
  if (containsRect(box.view, bounds)) return bounds;
  const inView = boundsInView(element, box);
  return inView && intersect(inView, bounds);
}

/** Tells listeners where their parts are. It measures only those that may have moved, in one batch. */
export function createBoundsTracker(picture: LivePicture) {
  const byElement = new Map<Element, Set<Subscription>>();
  const dirty = new Set<Subscription>();
  let pollTimer: ReturnType<typeof setTimeout> | undefined;

  function boundsOf(element: Element, box: Box): SvgRect | undefined {
    if (!isShown(element)) return undefined;
    if (!hasLayout(picture.svg)) return EMPTY_RECT;
    const bounds = rectInBox(box, clientCorners(element, box));
    return bounds && applyClips(element, bounds, box);
  }

  function measure(elements: Element[], box: Box): Placement | undefined {
    const shown = elements.flatMap((element) => {
      const bounds = boundsOf(element, box);
      return bounds ? { element, bounds } : [];
    });
    const bounds = union(shown.map((piece) => piece.bounds));
    if (!bounds) return undefined;
    const opaque = shown.filter(({ element }) => isOpaque(element));
    return {
      ...box,
      bounds,
      visible: union(shown.flatMap((piece) => visiblePiece(piece, box) ?? [])),
      isTransparent: opaque.length === 0,
      pieces: opaque.filter(({ element }) => !hasEmptyLevel(element)),
    };
  }

  function flush(): void {
    clearTimeout(pollTimer);
    if (dirty.size === 0) return;
    const box = measureBox(picture);
    if (box.isCollapsed) {
      pollTimer = setTimeout(flush, COLLAPSED_POLL);
      return;
    }
    const subscriptions = [...dirty];
    dirty.clear();
    const placements = ignoringPageVisibility(picture, () =>
      subscriptions.map(({ elements }) => measure(elements, box)),
    );
    subscriptions.forEach(({ listener }, index) => listener(placements[index]));
  }

  function invalidate(subscription: Subscription): void {
    if (dirty.size === 0) void Promise.resolve().then(flush);
    dirty.add(subscription);
  }

  const mark = (element: Element) => byElement.get(element)?.forEach(invalidate);

  return {
    flush,
    /** Returns a way to stop. */
    track(elements: Element[], listener: Subscription["listener"]): () => void {
      let isActive = true;
      const subscription: Subscription = {
        elements,
        listener: (placement) => isActive && listener(placement),
      };
      for (const element of elements) {
        byElement.set(element, (byElement.get(element) ?? new Set()).add(subscription));
      }
      invalidate(subscription);
      return () => {
        isActive = false;
        dirty.delete(subscription);
        for (const element of elements) {
          const own = byElement.get(element);
          if (own?.delete(subscription) && own.size === 0) byElement.delete(element);
        }
      };
    },
    /** An element has changed, so its ancestors and descendants may have moved too. */
    moved(element: Element): void {
      if (byElement.size === 0) return;
      selfAndAncestors(element).forEach(mark);
      if (element.firstElementChild) element.querySelectorAll("*").forEach(mark);
    },
    allMoved: () => [...byElement.keys()].forEach(mark),
    stop(): void {
      clearTimeout(pollTimer);
      dirty.clear();
    },
  };
}

export type BoundsTracker = ReturnType<typeof createBoundsTracker>;
