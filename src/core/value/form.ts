import { listen } from "../../shared/listen.js";

/** A disabled fieldset disables all that it holds, except what is in its first legend. */
export const inDisabledFieldset = (element: Element | null): boolean =>
  !!element?.closest("fieldset[disabled]>:not(legend:first-of-type)");

/** Calls `onChange` now and whenever a fieldset around the element is switched on or off. */
export function watchFieldsets(
  element: Element,
  cleanups: Set<() => void>,
  onChange: () => void,
): void {
  const fieldset = element.parentElement?.closest("fieldset");
  if (!fieldset) return;
  const observer = new MutationObserver(onChange);
  observer.observe(fieldset, { attributes: true });
  cleanups.add(() => observer.disconnect());
  watchFieldsets(fieldset, cleanups, onChange);
  onChange();
}

/** Calls `onReset` when the element's form is reset. */
export function watchReset(
  element: Element,
  cleanups: Set<() => void>,
  formId: string | undefined,
  onReset: () => void,
): void {
  const form = element.closest("form");
  if (!formId && !form) return;
  // At the root, the form need not exist yet, and any handler that cancels the reset has run.
  cleanups.add(
    listen(element.getRootNode(), ["reset"], ({ target, defaultPrevented }) => {
      const isOurs = formId ? (target as Element).getAttribute("id") === formId : target === form;
      if (isOurs && !defaultPrevented) onReset();
    }),
  );
}

/**
 * Keeps the click that is under way, if there is one, from submitting a form. Any new press or key
 * lifts the block, and so does the returned function.
 */
export function blockSubmitByNextClick(form: HTMLFormElement): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function onClick({ detail }: MouseEvent) {
    // A click with no count comes from a script, and not from the press. The submit follows at once.
    if (detail > 0) timer ??= setTimeout(stop);
  }

  function onSubmit(event: Event) {
    if (timer === undefined || event.target !== form) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function stop() {
    clearTimeout(timer);
    stops.forEach((stopListening) => stopListening());
  }

  const stops = [
    listen(form.ownerDocument, ["pointerdown", "keydown"], stop, true),
    listen(form.ownerDocument, ["click"], onClick, true),
    listen(form.getRootNode(), ["submit"], onSubmit, true),
  ];
  return stop;
}
