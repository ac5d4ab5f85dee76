import type { KeyboardEvent, SyntheticEvent } from "react";
import { isNothing } from "../store/notice.js";
import type { ModalHandle, ModalState } from "../store/types.js";
import { dialogControllerOf } from "./dialog.js";
import { receiveEscape } from "./escape.js";

type ModalElement = HTMLElement & Partial<Pick<HTMLDialogElement, "open" | "showModal" | "close">>;
type ModalRef = (element: ModalElement | null) => void;

function makeInert(element: HTMLElement | null) {
  if (element) element.inert = true;
}

function refOf({ handle, blocking, closing }: ModalState): ModalRef | undefined {
  if (!blocking) return closing ? makeInert : undefined;
  return closing ? dialogControllerOf(handle).closingRef : dialogControllerOf(handle).ref;
}

/** The props of the element that holds a modal's title or its description. */
export const getTextProps = ({ key }: ModalHandle, part: "title" | "description") => ({
  id: `${key}-${part}`,
  "data-announce": "",
});

/** The props of a modal's outermost element, which for a blocking modal is a `dialog`. */
export function getModalProps(modal: ModalState) {
  const { handle, blocking, closing } = modal;
  const idOf = (part: "title" | "description") =>
    isNothing(modal[part]) ? undefined : getTextProps(handle, part).id;
  return {
    ref: refOf(modal),
    role: blocking ? undefined : "group",
    tabIndex: blocking ? undefined : 0,
    "aria-label": modal["aria-label"],
    "aria-labelledby": idOf("title"),
    "aria-describedby": idOf("description"),
    "aria-hidden": closing || undefined,
    "data-modal": handle.key,
    "data-position": modal.position,
    "data-state": closing ? "closing" : "open",
    onKeyDown: (event: KeyboardEvent) => receiveEscape(event, modal),
    // React bubbles these two events, and a dialog around the host would treat them as its own.
    onCancel: (event: SyntheticEvent) => event.stopPropagation(),
    onClose(event: SyntheticEvent<HTMLElement>) {
      event.stopPropagation();
      const controller = dialogControllerOf(handle);
      if (event.target !== event.currentTarget || !controller.wasClosedByBrowser()) return;
      if (modal.closable) handle.close("cancel");
      controller.reopen();
    },
  };
}
