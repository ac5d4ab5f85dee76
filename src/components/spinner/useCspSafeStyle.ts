import type { RefObject } from "react";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../shared/useLatest.js";

/**
 * A strict CSP refuses the `style` attribute in a server's HTML, and React does not set it again as
 * it hydrates. This does, by script, which the policy allows.
 */
export function useCspSafeStyle(
  elementRef: RefObject<Element | null>,
  style: Record<string, string | undefined>,
): void {
  const latest = useLatest(style);
  useClientLayoutEffect(() => {
    const inline = (elementRef.current as HTMLElement | null)?.style;
    if (!inline || inline.length > 0) return;
    for (const [name, value] of Object.entries(latest.current)) {
      if (value === undefined) continue;
      if (name.startsWith("--")) inline.setProperty(name, value);
      else Object.assign(inline, { [name]: value });
    }
  }, [elementRef, latest]);
}
