import { isSimulatedDom } from "../../../shared/isSimulatedDom.js";
import type { ModalHandle } from "../store/types.js";
import { focusedNear } from "./dom.js";
import { lockScroll } from "./scrollLock.js";

const CONTROL = ":is(button, input, select, textarea, [href], [tabindex]):not(:disabled)";

/** Opens a `dialog` as modal, and returns the function that closes it and unlocks the page. */
function openModal(dialog: HTMLDialogElement): () => void {
  const opener = focusedNear(dialog);
  const hasFocus = () => dialog.contains(focusedNear(dialog) ?? null);
  const unlockScroll = lockScroll(dialog.ownerDocument);
  // `showModal` throws for a dialog that is already open.
  dialog.open = false;
  // jsdom has no `showModal` or `close`, and no simulated DOM moves the focus for them.
  dialog.showModal?.();
  dialog.open = true;
  if (!hasFocus()) dialog.querySelector<HTMLElement>(CONTROL)?.focus();

  return () => {
    unlockScroll();
    dialog.close?.();
    dialog.open = false;
    if (hasFocus()) opener?.focus();
    if (hasFocus()) focusedNear(dialog)?.blur();
  };
}

/** Keeps one blocking modal's `dialog` open for as long as React shows it. */
function createDialogController() {
  let dialog: HTMLDialogElement | null = null;
  let close: (() => void) | undefined;

  function hide() {
    close?.();
    close = undefined;
  }

  function settle() {
    if (close && dialog?.open) return;
    hide();
    if (dialog?.isConnected && !dialog.inert) close = openModal(dialog);
  }

  /** React also detaches the ref of an element that it hides, which must not leave the page inert. */
  function ref(element: HTMLElement | null) {
    dialog = element as HTMLDialogElement | null;
    // An app's test looks for the dialog at once, without waiting for a microtask.
    if (dialog && isSimulatedDom()) dialog.open = true;
    // The content of a `<Modal>` arrives one render later, and must be there to take the focus.
    queueMicrotask(settle);
  }

  return {
    ref,
    /** The ref for a dialog that has closed and is fading out. */
    closingRef(element: HTMLElement | null) {
      if (!element) return;
      hide();
      element.removeAttribute("open");
      element.inert = true;
    },
    /** The browser closes a dialog itself for a back gesture or a `<form method="dialog">`. */
    wasClosedByBrowser: () => close !== undefined && dialog?.open === false,
    reopen: () => queueMicrotask(settle),
  };
}

const dialogControllers = /* @__PURE__ */ new WeakMap<
  ModalHandle,
  ReturnType<typeof createDialogController>
>();

export function dialogControllerOf(handle: ModalHandle) {
  const controller = dialogControllers.get(handle) ?? createDialogController();
  dialogControllers.set(handle, controller);
  return controller;
}
