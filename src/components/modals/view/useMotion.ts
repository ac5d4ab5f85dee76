"use client";

import { MotionConfigContext } from "framer-motion";
import { animate } from "framer-motion/dom/mini";
import { useContext, useRef } from "react";
import { isSimulatedDom } from "../../../shared/isSimulatedDom.js";
import { safeCall } from "../../../shared/safeCall.js";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../../shared/useLatest.js";
import { toCurve } from "../store/easing.js";
import type { ModalState } from "../store/types.js";

export type Timing = Pick<ModalState, "animationDuration" | "easing">;

export type Motion = { cancel: () => void } | undefined;

/** Where a user's easing function throws or returns no number, the motion is linear. */
function safeCurve(easing: Timing["easing"]) {
  const curve = toCurve(easing);
  if (typeof curve !== "function") return curve;
  return (time: number) => {
    const distance = safeCall(curve, time) ?? NaN;
    return Number.isFinite(distance) ? distance : time;
  };
}

/**
 * Animates one style on the compositor, and leaves it at its end. Cancel a motion before starting
 * the next of its style: framer-motion would stop it, which throws for an element that is hidden.
 */
export function animateStyle(
  element: HTMLElement,
  style: "opacity" | "transform" | "translate" | "inset",
  [from, to]: [string, string],
  { animationDuration, easing }: Timing,
): Motion {
  // jsdom cannot animate, and happy-dom fails a test that cancels an animation.
  if (isSimulatedDom() || animationDuration === 0) return undefined;
  const options = { duration: animationDuration / 1000, ease: safeCurve(easing) };
  // framer-motion recognises an element from another window only if it is in an array.
  return animate([element], { [style]: [from, to] }, options);
}

/**
 * Whether a `MotionConfig` asks for reduced motion. "never" is also its default, so that value does
 * not override the user's own setting.
 */
export const useIsMotionOff = (): boolean =>
  useContext(MotionConfigContext).reducedMotion === "always";

export const prefersReducedMotion = (): boolean =>
  window.matchMedia?.("(prefers-reduced-motion: reduce)").matches;

/** Slides a modal's element in from a transform, and fades it out as it closes. */
export function useEntrance(modal: ModalState, from?: string) {
  const elementRef = useRef<HTMLElement>(null);
  const latest = useLatest({ modal, from, isMotionOff: useIsMotionOff() });
  const fade = useRef<Motion>(undefined);
  const { closing } = modal;

  useClientLayoutEffect(() => {
    const { modal, from, isMotionOff } = latest.current;
    const element = elementRef.current;
    if (!element) return;
    if (closing) {
      // A modal that closes while it is entering fades out from its current opacity.
      const { opacity } = getComputedStyle(element);
      fade.current?.cancel();
      fade.current = animateStyle(element, "opacity", [opacity, "0"], modal);
      return;
    }
    // React runs this again when it shows a host that it had hidden.
    if (fade.current) return;
    fade.current = animateStyle(element, "opacity", ["0", "1"], modal);
    if (from && !isMotionOff && !prefersReducedMotion()) {
      animateStyle(element, "transform", [from, "none"], modal);
    }
  }, [latest, closing]);

  return elementRef;
}
