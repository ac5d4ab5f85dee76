import { listen } from "../shared/listen.js";

/** A disabled fieldset disables all that it holds, except what is in its first legend. */
export const inDisabledFieldset = (element: Element): boolean =>
  !!element.closest("fieldset[disabled] > :not(legend:first-of-type)");

/** Calls `onChange` now and whenever a fieldset around the element is switched on or off. */
export function watchFieldsets(element: Element, onChange: () => void): (() => void) | undefined {
  let fieldset = element.closest("fieldset");
  if (!fieldset) return;
  const observer = new MutationObserver(onChange);
  for (; fieldset; fieldset = fieldset.parentElement?.closest("fieldset") ?? null) {
    observer.observe(fieldset, { attributeFilter: ["disabled"] });
  }
  onChange();
  return () => observer.disconnect();
}

/** Calls `onReset` when the element's form is reset. */
export function watchReset(
  element: Element,
  formId: () => string | undefined,
  onReset: () => void,
): (() => void) | undefined {
  if (!formId() && !element.closest("form")) return;
  // At the root, the form need not exist yet, and any handler that cancels the reset has run.
  return listen(element.getRootNode(), {
    reset({ target, defaultPrevented }) {
      const id = formId();
      const isOurs = id
        ? (target as Element).getAttribute("id") === id
        : target === element.closest("form");
      if (isOurs && !defaultPrevented) onReset();
    },
  });
}
