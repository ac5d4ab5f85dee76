import type { KeyboardEvent as ReactKeyboardEvent } from "react";
import { claimEscape } from "../../../shared/escape.js";
import { IGNORE_DIALOG_ESCAPE } from "../../../shared/otherLibraries.js";
import type { ModalStore } from "../store/store.js";
import type { ModalState } from "../store/types.js";
import {
  isInField,
  listenEach,
  MODAL,
  modalAt,
  modalElementOnPath,
  stopAll,
  windowOf,
} from "./dom.js";
import { isOverOtherLayer } from "./layers.js";

type Dismissible = Pick<ModalState, "closable" | "handle">;

function dismiss(event: KeyboardEvent, { closable, handle }: Dismissible) {
  // Both calls are needed, or a dialog underneath would close too.
  event.preventDefault();
  event.stopImmediatePropagation();
  if (closable) handle.close("escape");
}

/** The Escape presses that are travelling to a modal which is over another library's dialog. */
const maskedEvents = /* @__PURE__ */ new WeakSet<Event>();

/**
 * A modal's content may handle Escape, so the key cannot be cancelled yet. But libraries listen in
 * the capture phase, and close unless it is cancelled. So it appears cancelled until it reaches the
 * modal.
 */
function maskAsPrevented(event: KeyboardEvent, element: Element) {
  maskedEvents.add(event);
  Object.defineProperty(event, "defaultPrevented", { value: true, configurable: true });
  const unmask = () => Reflect.deleteProperty(event, "defaultPrevented");
  element.addEventListener("keydown", unmask, { capture: true, once: true });
}

/**
 * Handles a masked Escape at its modal. It is a React handler, so that the content's handlers run
 * first.
 */
export function receiveEscape(event: ReactKeyboardEvent, modal: Dismissible): void {
  if (!maskedEvents.has(event.nativeEvent)) return;
  if (!event.nativeEvent.defaultPrevented) dismiss(event.nativeEvent, modal);
  event.stopPropagation();
}

/** Lets Escape close the modal that has the focus, or else the top blocking one, and nothing else. */
export function watchEscape(root: HTMLElement, store: ModalStore): () => void {
  const dialogClaims = new Map<string, () => void>();
  const openDialogs = () => store.getSnapshot().dialogs.filter((dialog) => !dialog.closing);

  function claim(event: KeyboardEvent) {
    const element = modalElementOnPath(event);
    if (!element) return claimWithoutFocus(event);
    const modal = modalAt(store, element);
    if (!modal) return;
    const isPlainQuestion = modal.blocking && !modal.content && !isInField(event.target);
    if (isPlainQuestion) dismiss(event, modal);
    else if (isOverOtherLayer(root)) maskAsPrevented(event, element);
  }

  function claimWithoutFocus(event: KeyboardEvent) {
    const top = openDialogs().at(-1);
    // Only the browser knows which of two native dialogs is on top.
    const hasOtherDialog = root.ownerDocument.querySelector(`dialog[open]:not(${MODAL})`);
    if (top && !hasOtherDialog) dismiss(event, top);
  }

  /**
   * Each dialog claims Escape as it opens, so that it has priority over earlier claims, such as a
   * drag.
   */
  function claimForDialogs() {
    const keys = openDialogs().map((dialog) => dialog.handle.key);
    for (const [key, release] of dialogClaims) {
      if (keys.includes(key)) continue;
      release();
      dialogClaims.delete(key);
    }
    for (const key of keys) {
      if (!dialogClaims.has(key)) dialogClaims.set(key, claimEscape(root, claim));
    }
  }

  /** This runs last, so that a control in the modal can handle Escape first. */
  function keydown(event: KeyboardEvent) {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    const modal = modalAt(store, modalElementOnPath(event));
    if (modal) dismiss(event, modal);
  }

  function markTarget(event: Event) {
    if (!modalAt(store, modalElementOnPath(event)) || !isOverOtherLayer(root)) return;
    const [target] = event.composedPath() as [Element];
    for (const [name, value] of Object.entries(IGNORE_DIALOG_ESCAPE)) {
      target.setAttribute(name, value);
    }
  }

  const releaseClaim = claimEscape(root, claim);
  claimForDialogs();
  return stopAll(
    releaseClaim,
    () => dialogClaims.forEach((release) => release()),
    store.subscribe(claimForDialogs),
    listenEach(windowOf(root), { keydown }),
    // It is marked again after each key, because a control removes the mark when it has nothing to
    // undo.
    listenEach(windowOf(root), { focusin: markTarget, keyup: markTarget }, { capture: true }),
  );
}
