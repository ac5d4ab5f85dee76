import { useRef, type ForwardedRef } from "react";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useForwardedRef } from "../../shared/useForwardedRef.js";
import type { MeterStore, Painter } from "./meterStore.js";
import { attributeWriter } from "./paint.js";

/** The attributes of a root that painters write. */
const ROOT_ATTRIBUTES = ["aria-valuenow", "aria-valuetext", "data-over", "data-no-data"];

/**
 * Gives a meter's store a new painter after each render, while there is a `createPainter`. It returns
 * the root's ref.
 *
 * React does not know what a painter wrote. So when painting stops, the component replaces the
 * elements that moved by changing their key, and this writes `rootProps` to the root, which must stay.
 */
export function usePainter(
  store: MeterStore,
  forwardedRef: ForwardedRef<HTMLDivElement>,
  rootProps: object,
  createPainter: ((root: Element) => Painter) | undefined,
) {
  const ref = useForwardedRef(forwardedRef);
  const hasPaintedRef = useRef(false);

  useClientLayoutEffect(() => {
    const root = ref.current;
    if (hasPaintedRef.current && !createPainter) {
      const entries = ROOT_ATTRIBUTES.map((name) => [name, Reflect.get(rootProps, name)]);
      attributeWriter(root)(Object.fromEntries(entries));
    }
    hasPaintedRef.current = !!createPainter;
    if (!root || !createPainter) return;
    store.setPainter(createPainter(root));
    return () => store.setPainter(undefined);
  });

  return ref;
}
