import { useRef } from "react";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../../shared/useLatest.js";
import { arrange, type Box } from "../layout.js";
import type { ModalStack } from "../store/types.js";
import { animateStyle, prefersReducedMotion, useIsMotionOff, type Timing } from "./useMotion.js";

/** A stack as a host renders it, with its modals ordered from the edge inwards. */
export interface DrawnStack extends ModalStack {
  /** For a collapsed stack: how many cards are in front of each card. */
  depths?: readonly number[];
}

interface Point {
  left: number;
  top: number;
}

/** `translate` glides on the compositor. Chromium lacks it before version 104. */
const positionProperty = () => ("translate" in document.body.style ? "translate" : "inset");

const toPosition = ({ left, top }: Point) =>
  positionProperty() === "translate" ? `${left}px ${top}px` : `${top}px auto auto ${left}px`;

/** Where an element is now, even in mid-glide. It is undefined until the element has been placed. */
function currentPoint(element: HTMLElement): Point | undefined {
  if (!element.style[positionProperty()]) return undefined;
  const style = getComputedStyle(element);
  const lengths =
    positionProperty() === "translate" ? style.translate.split(" ") : [style.left, style.top];
  // CSS leaves out a 0 at the end of `translate`.
  const [left, top] = lengths.map(parseFloat);
  return { left: left || 0, top: top || 0 };
}

/** Pairs the area's children with the stacks: each one's modals, then its count of those waiting. */
function measure(area: HTMLElement, stacks: readonly DrawnStack[]) {
  const children = [...area.children] as HTMLElement[];
  return stacks.map(({ placement, modals, waiting, depths }) => ({
    placement,
    timing: modals[0] as Timing,
    items: children.splice(0, modals.length + (waiting > 0 ? 1 : 0)).map((element, index) => ({
      element,
      from: currentPoint(element),
      depth: depths?.[index],
      width: element.offsetWidth,
      height: element.offsetHeight,
    })),
  }));
}

/** Positions the area's children, and returns the animations that move them there. */
function place(
  area: HTMLElement,
  stacks: ReturnType<typeof measure>,
  gap: number,
  shouldAnimate: boolean,
) {
  const size = { width: area.offsetWidth, height: area.offsetHeight };
  const boxes = arrange(stacks, size, gap);
  const boxOf = new Map<HTMLElement, Box>(boxes.map((box) => [box.element, box]));
  const isCrowded = boxes.some(({ top, height, cut = 0 }) => top + height - cut > size.height);
  area.toggleAttribute("data-crowded", isCrowded);
  area.parentElement?.toggleAttribute("data-scrolls", isCrowded);
  const property = positionProperty();

  return stacks.flatMap(({ items, timing }) => {
    // A new card starts with the same offset as the card before it, so that they never cross.
    let lag = 0;
    return items.map(({ element, from }) => {
      const to = boxOf.get(element) as Box;
      const start = from ?? { left: to.left, top: to.top + lag };
      lag = start.top - to.top;
      element.style[property] = toPosition(to);
      if (to.cut === undefined) element.style.removeProperty("--knurl-modal-cut");
      else element.style.setProperty("--knurl-modal-cut", `${to.cut}px`);
      if (!shouldAnimate || toPosition(start) === toPosition(to)) return undefined;
      return animateStyle(element, property, [toPosition(start), toPosition(to)], timing);
    });
  });
}

/** A key of everything that affects the layout, apart from sizes. */
const layoutKey = (stacks: readonly DrawnStack[]) =>
  JSON.stringify(
    stacks.map(({ placement, modals, waiting, depths }) => ({
      placement,
      depths,
      keys: modals.map((modal) => modal.handle.key),
      hasCount: waiting > 0,
    })),
  );

/**
 * Lays out the children of an element. They animate when one is added or removed, and move at once
 * when a size changes.
 */
export function useStackLayout(stacks: readonly DrawnStack[], gap: number) {
  const areaRef = useRef<HTMLDivElement>(null);
  const latest = useLatest({ stacks, isMotionOff: useIsMotionOff() });
  const animations = useRef<ReturnType<typeof place>>([]);
  const stacksKey = layoutKey(stacks);

  useClientLayoutEffect(() => {
    const area = areaRef.current;
    if (!area?.firstChild) area?.parentElement?.removeAttribute("data-scrolls");
    if (!area?.firstChild || typeof ResizeObserver === "undefined") return;
    let shouldAnimate = !latest.current.isMotionOff && !prefersReducedMotion();

    // An observer measures after the browser's own layout, so a burst of modals forces none.
    const observer = new ResizeObserver(() => {
      const measured = measure(area, latest.current.stacks);
      for (const animation of animations.current) animation?.cancel();
      animations.current = place(area, measured, gap, shouldAnimate);
      shouldAnimate = false;
    });
    for (const element of [area, ...area.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [latest, stacksKey, gap]);

  return areaRef;
}
