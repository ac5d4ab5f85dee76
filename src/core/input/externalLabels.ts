import { useEffect, useId, useState } from "react";
import { controlIn, isForChild } from "./focus.js";
import { listen } from "../../shared/listen.js";

/**
 * Lets a `<label for>` name and focus a control that is no native input, which the browser would not.
 * Gives the labels' ids.
 */
export function useExternalLabels(
  id: string | undefined,
  getRoot: () => Element | null,
): string | undefined {
  const ownId = useId();
  const [labelIds, setLabelIds] = useState<string>();

  // Not a layout effect, which may run before the root's ref is attached.
  useEffect(() => {
    const root = getRoot();
    if (id === undefined || !root) return;
    const page = root.getRootNode() as Document | ShadowRoot;
    const selector = `label[for="${id.replace(/["\\]/g, "\\$&")}"]`;

    function findLabels() {
      const labels = [...page.querySelectorAll(selector)];
      labels.forEach((label, index) => (label.id ||= `${ownId}-${index}`));
      setLabelIds(labels.map((label) => label.id).join(" ") || undefined);
    }

    function onClick({ target, defaultPrevented }: Event) {
      const label = (target as Element).closest?.(selector);
      if (label && !defaultPrevented && !isForChild(target, label)) controlIn(root)?.focus();
    }

    findLabels();
    // A label that has come since is found before the name is spoken.
    const stops = [listen(root, ["focusin"], findLabels), listen(page, ["click"], onClick)];
    return () => stops.forEach((stop) => stop());
  }, [id, ownId, getRoot]);

  return id === undefined ? undefined : labelIds;
}
