import { listen } from "../../shared/listen.js";

/** Where the number starts and ends in a field's text. */
export type NumberSpan = (text: string) => [start: number, end: number];

export const selectNumber = (input: HTMLInputElement, spanOf: NumberSpan): void =>
  input.setSelectionRange(...spanOf(input.value));

/**
 * Makes Tab, Ctrl+A and a triple click select only the number, so that the prefix and unit stay in
 * sight while the user types. A script that selects everything, as a test's `fill` does, still can.
 * Returns the function that stops it.
 */
export function selectNumberOnSelectAll(input: HTMLInputElement, spanOf: NumberSpan): () => void {
  let isTabDown = false;

  /** Browsers select all at different moments after a Tab, and the user may type before it comes up. */
  function narrowAfterTab() {
    const isAll = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    if (isTabDown && isAll) selectNumber(input, spanOf);
  }

  function onPageKey(event: KeyboardEvent) {
    const isTab = event.key === "Tab";
    if (isTab) isTabDown = true;
    if (event.composedPath().includes(input)) narrowAfterTab();
    if (event.type === "keyup") isTabDown &&= !isTab;
  }

  function onSelectAll(event: KeyboardEvent & MouseEvent) {
    // On a Cyrillic keyboard the letter is not "a", but the shortcut is on the same key.
    const isA = /^[a-z]$/i.test(event.key) ? /a/i.test(event.key) : event.code === "KeyA";
    // On a Mac, Ctrl+A moves the caret to the start.
    const hasModifier = event.metaKey || (event.ctrlKey && !/^Mac/.test(navigator.platform));
    const isShortcut = isA && hasModifier && !event.altKey && !event.shiftKey;
    if (!isShortcut && event.detail < 3) return;
    event.preventDefault();
    selectNumber(input, spanOf);
  }

  const stops = [
    listen(input.ownerDocument, ["keydown", "keyup"], onPageKey, true),
    // Alt+Tab, or a Tab out of the page, comes up where the page does not receive it.
    listen(input.ownerDocument, ["pointerdown"], () => (isTabDown = false), true),
    listen(input, ["focus", "select"], narrowAfterTab),
    listen(input, ["keydown", "mousedown"], onSelectAll),
  ];
  return () => stops.forEach((stop) => stop());
}
