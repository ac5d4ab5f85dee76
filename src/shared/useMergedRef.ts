import { useImperativeHandle, useRef, type ForwardedRef } from "react";

/**
 * One ref that serves a hook and a caller. Each is attached on its own, so that the hook is not
 * detached in mid-gesture when the caller's ref changes, as an inline callback does on each render.
 */
export function useMergedRef<E extends Element>(own: ForwardedRef<E>, forwarded: ForwardedRef<E>) {
  const elementRef = useRef<E>(null);
  useImperativeHandle(own, () => elementRef.current as E, []);
  useImperativeHandle(forwarded, () => elementRef.current as E, []);
  return elementRef;
}
