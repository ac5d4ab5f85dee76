export interface ModalMessages {
  /** Names a modal's close button. */
  close: string;
  /** The button that agrees to a question. */
  confirm: string;
  /** The button that declines. */
  cancel: string;
  /** Names the region that holds the modals. */
  notifications: string;
  /** Names the progress bar of a modal. */
  progress: string;
  /** Counts the modals that are queued in a position. */
  waiting: (count: number) => string;
  /** What assistive technology says of a modal, since it cannot see the icon. */
  announcement: (kind: "info" | "success" | "warning" | "error" | "custom", text: string) => string;
}

export const modalMessages: ModalMessages = {
  close: "Close",
  confirm: "OK",
  cancel: "Cancel",
  notifications: "Notifications",
  progress: "Progress",
  waiting: (count) => `${count} more`,
  announcement: (kind, text) => `${kind === "custom" ? "notice" : kind}: ${text}`,
};
