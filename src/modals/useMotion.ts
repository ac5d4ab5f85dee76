import { useAnimate } from "framer-motion/mini";
import { useRef } from "react";
import { useClientLayoutEffect } from "../shared/useClientLayoutEffect.js";
import { useLatest } from "../shared/useLatest.js";
import { arrange } from "./layout.js";
import type { ModalStack, ModalState } from "./types.js";

const easeOutCubic = (milliseconds: number) =>
  ({ duration: milliseconds / 1000, ease: [1 / 3, 1, 2 / 3, 1] }) as const;

const prefersStillness = () => window.matchMedia?.("(prefers-reduced-motion: reduce)").matches;

/** Slides a modal's element in from a transform, and fades it out as it closes. */
export function useEntrance({ closing, animationDuration }: ModalState, from?: string) {
  const [scope, animate] = useAnimate<HTMLElement>();
  const latest = useLatest({ from, animationDuration });
  useClientLayoutEffect(() => {
    const { from, animationDuration } = latest.current;
    // jsdom cannot animate.
    if (!scope.current.animate || !animationDuration) return;
    const slide = from && !prefersStillness() && { transform: [from, "none"] };
    const keyframes = closing ? { opacity: 0 } : { opacity: [0, 1], ...slide };
    animate(scope.current, keyframes, easeOutCubic(animationDuration));
  }, [scope, animate, latest, closing]);
  return scope;
}

/**
 * Places the children of an element: each stack's modals, then its count if any are waiting. They
 * glide when one comes or goes, and keep up at once when a size changes.
 */
export function useStackLayout(stacks: readonly ModalStack[]) {
  const [scope, animate] = useAnimate<HTMLDivElement>();
  const latest = useLatest(stacks);
  const glides = useRef<{ stop: () => void }[]>([]);
  const cast = JSON.stringify(
    stacks.map(({ placement, modals, waiting }) => [
      placement,
      modals.map((modal) => modal.handle.key),
      waiting > 0,
    ]),
  );

  useClientLayoutEffect(() => {
    const area = scope.current;
    if (!area.firstChild || typeof ResizeObserver === "undefined") return;
    let mayGlide = !prefersStillness();

    // An observer measures after the browser's own layout, so a burst of modals forces none.
    const observer = new ResizeObserver(() => {
      glides.current.splice(0).forEach((glide) => glide.stop());
      const elements = [...area.children] as HTMLElement[];
      const measured = latest.current.map(({ placement, modals, waiting }) => ({
        placement,
        items: elements.splice(0, modals.length + (waiting && 1)).map((element) => ({
          element,
          duration: modals[0]?.animationDuration ?? 0,
          width: element.offsetWidth,
          height: element.offsetHeight,
        })),
      }));
      const height = area.offsetHeight;
      const boxes = arrange(measured, { width: area.offsetWidth, height });
      const boxOf = new Map(boxes.map((box) => [box.element, box]));
      area.toggleAttribute(
        "data-crowded",
        boxes.some((box) => box.top + box.height > height),
      );

      for (const { items } of measured) {
        // A newcomer starts as far from its place as the one before it, so they never cross.
        let lag = 0;
        for (const { element, duration } of items) {
          const { left, top } = boxOf.get(element) as (typeof boxes)[number];
          const [fromLeft = left, fromTop = top + lag] = currentTranslation(element);
          const translate = [`${fromLeft}px ${fromTop}px`, `${left}px ${top}px`];
          lag = fromTop - top;
          element.style.translate = translate[1] as string;
          if (mayGlide && duration && (lag || fromLeft !== left)) {
            glides.current.push(animate(element, { translate }, easeOutCubic(duration)));
          }
        }
      }
      mayGlide = false;
    });
    for (const element of [area, ...area.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [scope, animate, latest, cast]);

  return scope;
}

/** Where an element has been put, or nothing. CSS leaves out a `y` of 0. */
const currentTranslation = ({ style }: HTMLElement) =>
  style.translate ? `${style.translate} 0`.split(" ").map(parseFloat) : [];
