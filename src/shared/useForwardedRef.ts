import { useImperativeHandle, useRef, type ForwardedRef } from "react";

/** A ref for the component's own use, whose element the caller's ref gets too. */
export function useForwardedRef<E extends Element>(forwarded: ForwardedRef<E>) {
  const ref = useRef<E>(null);
  useImperativeHandle(forwarded, () => ref.current as E, []);
  return ref;
}
