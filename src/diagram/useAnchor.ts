"use client";

import { createContext, useContext, type RefObject } from "react";
import { useClientLayoutEffect } from "../shared/useClientLayoutEffect.js";
import { HAS_ENV, warnOnce } from "../shared/warn.js";
import type { Diagram } from "./diagram.js";
import type { AnchorOptions } from "./types.js";

/** It is `undefined` while the diagram's code loads, and `null` outside a `SvgImage`. */
export const DiagramContext = /* @__PURE__ */ createContext<Diagram | undefined | null>(null);

/** Keeps an element over a part of the drawing, without a render. */
export function useAnchor(anchor: RefObject<HTMLElement | null>, options: AnchorOptions): void {
  const diagram = useContext(DiagramContext);
  const { to, side, offset, avoidCollisions, autoReveal } = options;
  useClientLayoutEffect(() => {
    const element = anchor.current;
    if (!element) return;
    if (HAS_ENV && process.env.NODE_ENV !== "production" && diagram === null) {
      warnOnce("An SvgAnchor must be inside a SvgImage.");
    }
    // Inline, so that it also holds in a test that loads no stylesheet.
    if (!element.hasAttribute("data-placed")) element.style.setProperty("visibility", "hidden");
    return diagram?.anchor(element, { to, side, offset, avoidCollisions, autoReveal });
  }, [anchor, diagram, to, side, offset, avoidCollisions, autoReveal]);
}
