import { useState } from "react";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";

/** host.css repeats this width. */
const NARROW = "(max-width: 600px)";

export function useIsNarrowScreen(element: Element | null): boolean {
  const [isNarrow, setNarrow] = useState(false);
  useClientLayoutEffect(() => {
    const query = element?.ownerDocument.defaultView?.matchMedia?.(NARROW);
    if (!query) return;
    const change = () => setNarrow(query.matches);
    change();
    // Apps' tests often mock `matchMedia` with a bare `{ matches }`.
    query.addEventListener?.("change", change);
    return () => query.removeEventListener?.("change", change);
  }, [element]);
  return isNarrow;
}
