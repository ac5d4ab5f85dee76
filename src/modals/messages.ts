export interface ModalMessages {
  /** Names a modal's close button. */
  close: string;
}

export const modalMessages: ModalMessages = { close: "Close" };
