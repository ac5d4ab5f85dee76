import { useImperativeHandle, useRef, type ForwardedRef } from "react";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import type { Feed, Painter } from "./meterStore.js";

/**
 * Gives a feed a fresh painter after each render, if there is to be one. Returns the ref and the key
 * for the root. React does not know what a painter wrote, so it starts on new elements when one stops.
 */
export function usePainter(
  feed: Feed,
  forwardedRef: ForwardedRef<HTMLDivElement>,
  createPainter: ((root: Element) => Painter) | undefined,
) {
  const ref = useRef<HTMLDivElement>(null);
  const key = createPainter ? "painted" : "rendered";
  // eslint-disable-next-line react-hooks/exhaustive-deps -- each key has an element of its own
  useImperativeHandle(forwardedRef, () => ref.current as HTMLDivElement, [key]);
  useClientLayoutEffect(() => {
    if (!createPainter || !ref.current) return;
    feed.paintWith(createPainter(ref.current));
    return () => feed.paintWith(undefined);
  }, [feed, createPainter]);
  return { ref, key };
}
