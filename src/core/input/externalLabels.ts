import { listen } from "../../shared/listen.js";
import type { Store } from "../../shared/store.js";
import { joinIds } from "../labelling/nodes.js";
import { controlIn, isForChild } from "./focus.js";

/**
 * Lets a `<label for>` name and focus a control that is not a native input, which the browser does
 * not do. Returns a function that gives the ids of those labels.
 */
export function watchExternalLabels(store: Store<{ id?: string }>, getRoot: () => Element | null) {
  let labelIds: string | undefined;

  function subscribe(id: string) {
    const root = getRoot() as Element;
    const page = root.getRootNode() as Document | ShadowRoot;
    const selector = `label[for="${id.replace(/["\\]/g, "\\$&")}"]`;

    function findLabels() {
      const labels = [...page.querySelectorAll(selector)];
      labels.forEach((label, index) => (label.id ||= `${encodeURIComponent(id)}-label-${index}`));
      const found = joinIds(...labels.map((label) => label.id));
      if (found === labelIds) return;
      labelIds = found;
      store.notify();
    }

    function onClick({ target, defaultPrevented }: Event) {
      const label = (target as Element).closest?.(selector);
      if (label && !defaultPrevented && !isForChild(target, label)) controlIn(root)?.focus();
    }

    findLabels();
    // A label that was added later is found on focus, before the name is spoken.
    const stops = [listen(root, ["focusin"], findLabels), listen(page, ["click"], onClick)];
    return () => stops.forEach((stop) => stop());
  }

  store.watch(({ id }) => !!getRoot() && id, subscribe);
  return () => labelIds;
}
