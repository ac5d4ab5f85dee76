import { useCallback, useImperativeHandle, useRef, type ForwardedRef } from "react";

/**
 * One ref that serves a hook and a caller. It keeps its identity when the caller's ref changes, as
 * an inline callback does on each render, so that the hook is not detached in mid-gesture.
 */
export function useJoinedRef<E extends Element>(
  own: (element: E | null) => void,
  forwarded: ForwardedRef<E>,
) {
  const elementRef = useRef<E | null>(null);
  useImperativeHandle(forwarded, () => elementRef.current as E, []);
  return useCallback((element: E | null) => own((elementRef.current = element)), [own]);
}
