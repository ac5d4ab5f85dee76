import { listen } from "../../shared/listen.js";

const CONTROLS = "[role=slider], [role=spinbutton]";
const INTERACTIVE =
  "a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]";

/** The element that takes the focus for a thumb: one inside the root, or else the root. */
export const controlIn = (root: Element | null | undefined, thumb = 0): HTMLElement | undefined =>
  (root?.querySelectorAll(CONTROLS)[thumb] ?? root ?? undefined) as HTMLElement | undefined;

/** A root's `onFocus`, which passes the focus on to the control inside it. */
export function focusControlFromRoot(event: { target: unknown; currentTarget: Element }): void {
  if (event.target === event.currentTarget) controlIn(event.currentTarget)?.focus();
}

/** Whether an event comes from something inside `container` that has a use of its own for it. */
export function isForChild(target: EventTarget | null, container: Element): boolean {
  const child = (target as Element | null)?.closest?.(INTERACTIVE);
  return !!child && child !== container && container.contains(child);
}

/**
 * Sends the focus straight to the control inside a root. If it passed through the root, it would fire
 * a blur, and form libraries would mark the field as touched.
 */
export function forwardFocus(root: HTMLElement): () => void {
  const control = () => root.querySelector<HTMLElement>(CONTROLS);
  const focus = (options?: FocusOptions) => control()?.focus(options);
  const blur = () => root.querySelectorAll<HTMLElement>(CONTROLS).forEach((one) => one.blur());
  // Assigning would call the setter that Storybook puts on the prototype, and change every element.
  Object.defineProperties(root, {
    focus: { value: focus, configurable: true, writable: true },
    blur: { value: blur, configurable: true, writable: true },
  });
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
