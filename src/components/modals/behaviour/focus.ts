import type { ModalStore } from "../store/store.js";
import {
  focusedNear,
  HIDDEN,
  listenEach,
  MODAL,
  modalAt,
  modalElementAt,
  modalElementOnPath,
  stopAll,
  windowOf,
} from "./dom.js";

const MODIFIERS = ["Alt", "Control", "Meta", "Shift"];

/** Whether a key press is a hotkey such as "F8" or "Alt+N". */
function isHotkey(event: KeyboardEvent, hotkey: string) {
  const parts = hotkey.split("+");
  // On a Mac, Alt changes a letter's `key`.
  return (
    (parts.includes(event.key) || event.code === `Key${parts.at(-1)}`) &&
    !MODIFIERS.includes(event.key) &&
    MODIFIERS.every((modifier) => event.getModifierState(modifier) === parts.includes(modifier))
  );
}

/** Moves the focus out of `leaving`, to the first of the candidates that can take it. */
function moveFocus(
  leaving: HTMLElement,
  candidates: (HTMLElement | null | undefined)[],
  options: FocusOptions,
) {
  for (const candidate of candidates) {
    if (candidate && !candidate.closest(HIDDEN)) candidate.focus(options);
    if (!leaving.contains(focusedNear(leaving) ?? null)) return;
  }
  focusedNear(leaving)?.blur();
}

/** Handles the hotkey, and moves the focus when the focused notification closes. */
export function watchFocus(root: HTMLElement, store: ModalStore, hotkey: string): () => void {
  let previousFocus: HTMLElement | null = null;
  let isPointing = false;

  const openElements = () =>
    [...root.querySelectorAll<HTMLElement>(MODAL)].filter((element) => modalAt(store, element));

  function keydown(event: KeyboardEvent) {
    if (event.defaultPrevented || event.isComposing || !isHotkey(event, hotkey)) return;
    const modal = modalAt(store, modalElementOnPath(event));
    const [first] = openElements();
    if (!first || (modal && !modal.blocking)) return;
    event.preventDefault();
    first.focus();
  }

  // The store calls this before React renders, while the closed modal still has the focus.
  function moveFocusOnClose() {
    const leaving = modalElementAt(focusedNear(root));
    if (!leaving || !root.contains(leaving) || modalAt(store, leaving)) return;
    // After a click, a neighbour that got the focus would stay paused.
    const others = isPointing ? [] : openElements();
    const follows = (other: Element) =>
      leaving.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
    const neighbour = others.find(follows) ?? others.at(-1);
    const dialog = root.closest<HTMLElement>("dialog, [role$=dialog]");
    moveFocus(leaving, [neighbour, previousFocus, dialog], { preventScroll: isPointing });
  }

  return stopAll(
    store.subscribe(moveFocusOnClose),
    listenEach(windowOf(root), { keydown }),
    listenEach(windowOf(root), { keydown: () => (isPointing = false) }, { capture: true }),
    listenEach(root, {
      pointerdown: () => (isPointing = true),
      focusin(event) {
        const previous = event.relatedTarget as HTMLElement | null;
        if (!root.contains(previous)) previousFocus = previous;
      },
    }),
  );
}
