// Without popovers, the notifications are only `position: fixed`, which an ancestor can confine.

import { isSimulatedDom } from "../../../shared/isSimulatedDom.js";

/** Whether a transform, a filter or containment keeps a fixed child of `parent` from the viewport. */
export function confinesFixedChildren(parent: Element): boolean {
  if ("showPopover" in HTMLElement.prototype || isSimulatedDom()) return false;
  const page = parent.ownerDocument;
  const measureIn = (container: Element) => {
    const probe = container.appendChild(page.createElement("div"));
    probe.style.cssText = "position: fixed; inset: 0; margin: 0";
    const { x, y, width, height } = probe.getBoundingClientRect();
    probe.remove();
    return [x, y, width, height].join();
  };
  return measureIn(parent) !== measureIn(page.documentElement);
}
