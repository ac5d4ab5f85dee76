import { useRef } from "react";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import { listenEach, stopAll } from "../behaviour/dom.js";
import type { Keeper } from "./carrier.js";
import { keepInSight } from "./keepInSight.js";
import { keepOnTop } from "./keepOnTop.js";
import { shield } from "./shield.js";

/** Fits an element to what an on-screen keyboard or a pinch zoom leaves of the viewport. */
function fitVisualViewport({ ownerDocument, style }: HTMLElement): () => void {
  const viewport = ownerDocument.defaultView?.visualViewport;
  if (!viewport) return () => {};
  const fit = () => {
    style.inset = `${viewport.offsetTop}px auto auto ${viewport.offsetLeft}px`;
    style.width = `${viewport.width}px`;
    style.height = `${viewport.height}px`;
  };
  fit();
  return stopAll(listenEach(viewport, { resize: fit, scroll: fit }), () => {
    style.inset = style.width = style.height = "";
  });
}

/** Makes an element the containing block of its absolute children, if it is not one. */
function contain(parent: HTMLElement | null): (() => void) | undefined {
  if (!parent || getComputedStyle(parent).position !== "static") return;
  parent.style.position = "relative";
  return () => (parent.style.position = "");
}

/** Returns a ref for a controller, and refreshes that controller whenever `keys` changes. */
function useKeeper(keys: string) {
  const keeperRef = useRef<Keeper>(undefined);
  useClientLayoutEffect(() => keeperRef.current?.refresh(), [keys]);
  return keeperRef;
}

/** Positions the notifications over the viewport, or over the host's parent when `contained`. */
export function useOverlay(carrier: HTMLElement | null, contained: boolean, keys: string): void {
  const keeperRef = useKeeper(keys);
  useClientLayoutEffect(() => {
    const home = carrier?.parentElement;
    const region = carrier?.querySelector("section");
    if (!carrier || !home || !region) return;
    if (contained) return contain(home.parentElement);
    keeperRef.current = keepOnTop(home, carrier, region);
    return stopAll(keeperRef.current.stop, shield(carrier), fitVisualViewport(region), () => {
      keeperRef.current = undefined;
    });
  }, [carrier, contained, keeperRef]);
}

/** Keeps the blocking modals usable, whatever hides or disables the page. */
export function useDialogOverlay(carrier: HTMLElement | null, keys: string): void {
  const keeperRef = useKeeper(keys);
  useClientLayoutEffect(() => {
    const home = carrier?.parentElement;
    if (!carrier || !home) return;
    keeperRef.current = keepInSight(home, carrier);
    return stopAll(keeperRef.current.stop, shield(carrier), () => {
      keeperRef.current = undefined;
    });
  }, [carrier, keeperRef]);
}
