import { listen } from "../../shared/listen.js";

const CONTROLS = "[role=slider], [role=spinbutton]";
const INTERACTIVE =
  "a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]";

/** The element that takes the focus for a thumb: one inside the root, or else the root. */
export const controlIn = (root: Element | null | undefined, thumb = 0): HTMLElement | undefined =>
  (root?.querySelectorAll(CONTROLS)[thumb] ?? root ?? undefined) as HTMLElement | undefined;

/** Whether an event comes from something inside `container` that has a use of its own for it. */
export function isForChild(target: EventTarget | null, container: Element): boolean {
  const child = (target as Element | null)?.closest?.(INTERACTIVE);
  return !!child && child !== container && container.contains(child);
}

/**
 * Sends the focus straight to the control inside a root. By way of the root, it would fire a blur,
 * which form libraries take to mean that the user has been there.
 */
export function forwardFocus(root: HTMLElement): () => void {
  const control = () => root.querySelector<HTMLElement>(CONTROLS);
  root.focus = (options) => control()?.focus(options);
  root.blur = () => root.querySelectorAll<HTMLElement>(CONTROLS).forEach((one) => one.blur());
  const stopListening = listen(root, ["mousedown"], (event) => {
    if (isForChild(event.target, root)) return;
    event.preventDefault();
    if (!root.matches(":focus-within")) control()?.focus({ preventScroll: true });
  });
  return () => {
    stopListening();
    Reflect.deleteProperty(root, "focus");
    Reflect.deleteProperty(root, "blur");
  };
}
