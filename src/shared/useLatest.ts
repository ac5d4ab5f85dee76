import { useInsertionEffect, useRef } from "react";

/** The value from the last committed render, for listeners and timers that outlive a render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  // Runs before any layout effect and, unlike one, draws no warning from React 18 on a server.
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
