import type { ReactNode } from "react";
import type { ModalEasing } from "./easing.js";
import type { ModalPlacement, ModalPosition } from "./positions.js";

export type ModalKind = "info" | "success" | "warning" | "error" | "custom";

/** Why a modal closed. "overflow" is a queue past its cap, and "error" is content that threw. */
export type ModalCloseReason =
  | "timeout"
  | "close-button"
  | "escape"
  | "swipe"
  | "action"
  | "confirm"
  | "cancel"
  | "api"
  | "overflow"
  | "error";

export interface ModalAction {
  /**
   * The button's text.
   * @default the built-in label of its `role`
   */
  label?: ReactNode;
  /**
   * The reason with which it closes the modal. "confirm" is drawn as the primary button.
   * @default "action"
   */
  role?: "confirm" | "cancel";
  /**
   * Runs before the modal closes.
   * @default none
   */
  onClick?: (modal: ModalHandle) => void;
  /**
   * Leaves the modal open after a click.
   * @default false
   */
  keepOpen?: boolean;
}

export interface ModalOptions {
  /**
   * Sets the icon and the tint. "custom" has neither.
   * @default "custom"
   */
  kind?: ModalKind;
  /**
   * The heading, which also names the modal.
   * @default none
   */
  title?: ReactNode;
  /**
   * The text under the heading.
   * @default none
   */
  description?: ReactNode;
  /**
   * Anything else to show, or a function of the handle that gives it.
   * @default none
   */
  content?: ReactNode | ((modal: ModalHandle) => ReactNode);
  /**
   * A node or an image's URL; `null` for no icon.
   * @default the kind's icon
   */
  icon?: ReactNode;
  /**
   * A node or an image's URL for the close button.
   * @default a cross
   */
  closeIcon?: ReactNode;
  /**
   * Whether the close button, Escape and a swipe dismiss it.
   * @default true
   */
  closable?: boolean;
  /**
   * Buttons under the text. A single one sits beside short text.
   * @default none
   */
  actions?: readonly ModalAction[];
  /**
   * A progress bar's value, in percent, or "indeterminate".
   * @default no bar
   */
  progress?: number | "indeterminate";
  /**
   * Shows a spinner as the icon, until the modal is given another kind.
   * @default false
   */
  loading?: boolean;
  /**
   * How long it stays visible, in milliseconds. With 0 it stays until it is closed.
   * @default 5000, or 0 while `loading` or while `progress` is short of 100
   */
  duration?: number;
  /**
   * Milliseconds to slide in, to glide and to fade out.
   * @default 500
   */
  animationDuration?: number;
  /**
   * The curve of that motion: a name, a cubic Bézier or a function.
   * @default an ease-out cubic
   */
  easing?: ModalEasing;
  /**
   * One of the nine positions, or a registered one.
   * @default "top-right", or "center-center" when `blocking`
   */
  position?: ModalPosition;
  /**
   * Makes it a true dialog: it has a backdrop, holds the focus and is never timed.
   * @default false
   */
  blocking?: boolean;
  /**
   * Showing an `id` that is open updates that modal in place and restarts its timer.
   * @default none
   */
  id?: string;
  /**
   * The accessible name of a modal that has no `title`.
   * @default none
   */
  "aria-label"?: string;
  /**
   * A class for the card.
   * @default none
   */
  className?: string;
  /**
   * Called exactly once, as the modal closes.
   * @default none
   */
  onClose?: (reason: ModalCloseReason) => void;
}

/** What Knurl's own callers add to the options. */
export interface InternalOptions extends ModalOptions {
  /** The kind to display while a modal has none, so that setting any kind counts as a change. */
  provisionalKind?: ModalKind;
  /** Set by `<Modal>`: its `content` is the whole card, and its parent decides when it closes. */
  owner?: { requestClose: (reason: ModalCloseReason) => void; released?: boolean };
}

export interface ModalHandle {
  /** Unique among the modals of every manager. */
  readonly key: string;
  /** Resolves as the modal closes. */
  readonly closed: Promise<ModalCloseReason>;
  /** Changes the given options. The timer restarts only if the duration changes. */
  update: (changes: Omit<ModalOptions, "id">) => void;
  /** Closes the modal, by default with the reason "api". */
  close: (reason?: ModalCloseReason) => void;
  /** Pauses the timer. It resumes when every cause has been resumed. */
  pause: (cause?: string) => void;
  /** Ends the pause that has this cause. */
  resume: (cause?: string) => void;
}

/** A modal as a host renders it. Each change creates a new object. */
export interface ModalState extends ModalOptions {
  handle: ModalHandle;
  kind: ModalKind;
  closable: boolean;
  /** In percent. */
  progress?: number;
  /** Its progress is "indeterminate", so it has a bar but no value. */
  indeterminate?: boolean;
  duration: number;
  animationDuration: number;
  position: ModalPosition;
  /** It has closed, and keeps its place for `animationDuration` to fade out. */
  closing: boolean;
}

/** The modals in one position. */
export interface ModalStack {
  position: ModalPosition;
  placement: ModalPlacement;
  /** The visible modals, in the order in which they appeared. */
  modals: readonly ModalState[];
  /** How many more are queued. */
  waiting: number;
}

export interface ModalSnapshot {
  stacks: readonly ModalStack[];
  /** The blocking modals, oldest first. */
  dialogs: readonly ModalState[];
}

export interface ModalDefaults {
  /**
   * How many modals show in one position. The rest queue, unless it is `Infinity`.
   * @default 5
   */
  limit?: number;
  /**
   * The position of a modal that gives none.
   * @default "top-right"
   */
  position?: ModalPosition;
  /**
   * The duration of a modal that gives none, in milliseconds.
   * @default 5000
   */
  duration?: number;
  /**
   * The easing of a modal that gives none.
   * @default an ease-out cubic
   */
  easing?: ModalEasing;
}
