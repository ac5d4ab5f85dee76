import { useRef } from "react";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import { listenEach, stopAll } from "../behaviour/dom.js";
import type { PlacementController } from "./portalContainer.js";
import { keepVisible } from "./keepVisible.js";
import { keepOnTop } from "./keepOnTop.js";
import { stopEventsAt } from "./stopPropagation.js";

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
function usePlacementController(keys: string) {
  const controllerRef = useRef<PlacementController>(undefined);
  useClientLayoutEffect(() => controllerRef.current?.refresh(), [keys]);
  return controllerRef;
}

/** Positions the notifications over the viewport, or over the host's parent when `contained`. */
export function useOverlay(
  portalContainer: HTMLElement | null,
  contained: boolean,
  keys: string,
): void {
  const controllerRef = usePlacementController(keys);
  useClientLayoutEffect(() => {
    const originalParent = portalContainer?.parentElement;
    const region = portalContainer?.querySelector("section");
    if (!portalContainer || !originalParent || !region) return;
    if (contained) return contain(originalParent.parentElement);
    controllerRef.current = keepOnTop(originalParent, portalContainer, region);
    return stopAll(
      controllerRef.current.stop,
      stopEventsAt(portalContainer),
      fitVisualViewport(region),
      () => {
        controllerRef.current = undefined;
      },
    );
  }, [portalContainer, contained, controllerRef]);
}

/** Keeps the blocking modals usable, whatever hides or disables the page. */
export function useDialogOverlay(portalContainer: HTMLElement | null, keys: string): void {
  const controllerRef = usePlacementController(keys);
  useClientLayoutEffect(() => {
    const originalParent = portalContainer?.parentElement;
    if (!portalContainer || !originalParent) return;
    controllerRef.current = keepVisible(originalParent, portalContainer);
    return stopAll(controllerRef.current.stop, stopEventsAt(portalContainer), () => {
      controllerRef.current = undefined;
    });
  }, [portalContainer, controllerRef]);
}
