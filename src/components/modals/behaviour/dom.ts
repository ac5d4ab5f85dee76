import { listen } from "../../../shared/listen.js";
import type { ModalStore } from "../store/store.js";
import type { ModalSnapshot, ModalState } from "../store/types.js";

/** The selector includes the value, because apps have `data-modal` attributes of their own. */
export const MODAL = "[data-modal^=knurl-modal-]";

/** Matches an element that is hidden from assistive technology, with all of its descendants. */
export const HIDDEN = "[aria-hidden=true], [inert]";

/** Joins clean-up functions into one. */
export const stopAll =
  (...stops: (() => void)[]) =>
  () =>
    stops.forEach((stop) => stop());

/** Adds a listener for each type of event, and returns the function that removes them. */
export const listenEach = (
  target: EventTarget,
  listeners: { [Type in keyof DocumentEventMap]?: (event: DocumentEventMap[Type]) => void },
  options?: AddEventListenerOptions,
) =>
  stopAll(
    ...Object.entries(listeners).map(([type, listener]) =>
      listen(target, [type], listener as EventListener, options),
    ),
  );

export const windowOf = (element: Element): EventTarget =>
  element.ownerDocument.defaultView ?? element.ownerDocument;

export const notifications = ({ stacks }: ModalSnapshot): ModalState[] =>
  stacks.flatMap((stack) => stack.modals);

/** The element of the modal that holds an event's target. */
export const modalElementAt = (target: EventTarget | null | undefined) =>
  (target as Element | null)?.closest?.<HTMLElement>(MODAL);

/** The same for a listener on the window, which does not see a target in a shadow root. */
export const modalElementOnPath = (event: Event) =>
  modalElementAt(event.composedPath().find(modalElementAt));

/** The store's open modal that holds an event's target. */
export function modalAt(store: ModalStore, target: EventTarget | null | undefined) {
  const key = modalElementAt(target)?.dataset.modal;
  const snapshot = store.getSnapshot();
  return [...notifications(snapshot), ...snapshot.dialogs].find(
    (modal) => modal.handle.key === key && !modal.closing,
  );
}

export const elementOf = (root: Element, modal: ModalState) =>
  root.querySelector<HTMLElement>(`[data-modal=${modal.handle.key}]`);

/** The focused element, also when `node` is in a shadow root. */
export const focusedNear = (node: Node) =>
  (node.getRootNode() as Document).activeElement as HTMLElement | null | undefined;

/** Whether the target is in a field or a value control. */
export const isInField = (target: EventTarget | null) =>
  !!(target as Element).closest?.(
    "input,textarea,select,[contenteditable],[role=slider],.knurl-dial,.knurl-slider,.knurl-spin-box",
  );
