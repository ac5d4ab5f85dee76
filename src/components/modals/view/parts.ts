import type { HtmlPartProps, Part } from "../../../shared/parts.js";
import type { getTextProps } from "../behaviour/modalProps.js";
import type { ModalPosition } from "../store/positions.js";
import type { ModalAction, ModalState } from "../store/types.js";

type TextProps = ReturnType<typeof getTextProps>;

/** What a card shows. */
export type CardModal = Omit<
  ModalState,
  "duration" | "animationDuration" | "easing" | "position" | "closing"
>;

/** The modal that a part belongs to. */
export interface ModalPartState extends CardModal {
  /** For a title of your own, so that it names the modal and is announced. */
  titleProps: TextProps;
  /** The same for a description. */
  descriptionProps: TextProps;
}

type CardPart<More = unknown> = Part<HtmlPartProps, ModalPartState & More>;

export interface ModalParts {
  /** The whole card, which cannot be hidden. The host's layout, motion and keys stay around it. */
  card?: CardPart;
  /** The box around the icon. */
  icon?: CardPart;
  /** All that is between the icon and the close button. */
  body?: CardPart;
  /** The box around the title and the description. */
  text?: CardPart;
  /** The heading. */
  title?: CardPart;
  /** The text under the heading. */
  description?: CardPart;
  /** The box around `content`, or around a `<Modal>`'s children. */
  content?: CardPart;
  /** The progress bar. */
  progress?: CardPart;
  /** The row of buttons. */
  actions?: CardPart;
  /** Each button in that row. */
  action?: CardPart<{ action: ModalAction; index: number }>;
  /** The close button. */
  close?: CardPart;
}

export interface ModalHostParts extends ModalParts {
  /** The count of the modals that are queued in a position. */
  waiting?: Part<HtmlPartProps, { count: number; position: ModalPosition }>;
}
