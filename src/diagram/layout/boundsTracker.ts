import { hasLayout } from "../../svg/dom/shadow.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import { isShown, selfAndAncestors, screenBounds } from "./measure.js";
import { intersect, type Point } from "./rects.js";

const EMPTY_RECT = { x: 0, y: 0, width: 0, height: 0 };

/** The picture's box as it is now. Its own pixels are not the window's under a scaled parent. */
export function measureBox({ box, container, svg }: LivePicture) {
  const host = box.host as HTMLElement;
  const onScreen = host.getBoundingClientRect();
  const outer = container.getBoundingClientRect();
  // `offsetWidth` is rounded, so so small a difference is no scale.
  const scaleOf = (seen: number, own: number) => (Math.abs(seen - own) < 1 ? 1 : seen / own);
  const scaleX = scaleOf(onScreen.width, host.offsetWidth);
  const scaleY = scaleOf(onScreen.height, host.offsetHeight);
  const toBox = ({ x, y, width, height }: SvgRect): SvgRect => ({
    x: (x - onScreen.x) / scaleX,
    y: (y - onScreen.y) / scaleY,
    width: width / scaleX,
    height: height / scaleY,
  });
  /** Where the box is in its container's padding box. */
  const offset: Point = {
    x: (onScreen.x - outer.x) / scaleX - container.clientLeft,
    y: (onScreen.y - outer.y) / scaleY - container.clientTop,
  };
  const whole = toBox(onScreen);
  // Beside a picture that does not fill its box, what a viewBox has cut off is not drawn.
  const visible = intersect(whole, toBox(svg.getBoundingClientRect())) ?? EMPTY_RECT;
  return { whole, visible, offset, toBox };
}

export interface Placement {
  /** In the box's own pixels. */
  bounds: SvgRect;
  /** The box, in the same pixels. */
  whole: SvgRect;
  offset: Point;
  inView: boolean;
}

type Listener = (placement: Placement | undefined) => void;

/** Tells listeners where their parts are. It measures only those that may have moved, all at once. */
export function createBoundsTracker(picture: LivePicture) {
  const listeners = new Map<Element, Set<Listener>>();
  const stale = new Set<Element>();

  function flush(): void {
    const elements = [...stale].filter((element) => listeners.has(element));
    stale.clear();
    if (elements.length === 0) return;
    const { whole, visible, offset, toBox } = measureBox(picture);
    const placements = elements.map((element) => {
      if (!isShown(element)) return undefined;
      const onScreen = hasLayout(picture.svg) ? screenBounds(element) : EMPTY_RECT;
      if (!onScreen) return undefined;
      const bounds = toBox(onScreen);
      return { bounds, whole, offset, inView: intersect(bounds, visible) !== undefined };
    });
    elements.forEach((element, index) => {
      for (const listener of listeners.get(element) ?? []) listener(placements[index]);
    });
  }

  function mark(element: Element): void {
    if (!listeners.has(element)) return;
    if (stale.size === 0) void Promise.resolve().then(flush);
    stale.add(element);
  }

  return {
    flush,
    track(element: Element, listener: Listener): () => void {
      const own = listeners.get(element) ?? new Set();
      listeners.set(element, own.add(listener));
      mark(element);
      return () => {
        if (own.delete(listener) && own.size === 0) listeners.delete(element);
      };
    },
    /** A part has changed its shape or place, and so may all that it holds and all that hold it. */
    moved(element: Element): void {
      if (listeners.size === 0) return;
      selfAndAncestors(element).forEach(mark);
      if (element.firstElementChild) element.querySelectorAll("*").forEach(mark);
    },
    allMoved: () => [...listeners.keys()].forEach(mark),
  };
}

export type BoundsTracker = ReturnType<typeof createBoundsTracker>;
