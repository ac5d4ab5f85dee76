import { useEffect, useState } from "react";
import type { ModalKind, ModalSnapshot } from "../store/types.js";
import { elementOf, notifications } from "./dom.js";

/** What a live region should say of one modal. */
export interface ModalAnnouncement {
  /** Changes with the text, so that an updated modal is announced again in full. */
  key: string;
  kind: ModalKind;
  text: string;
}

/**
 * The text is read from the DOM, because a title may be any node, and rendering it twice could have
 * side effects.
 */
function textIn(element: Element): string {
  const marked = [...element.querySelectorAll("[data-announce]")];
  if (marked.length === 0) return element.textContent ?? "";
  return marked.map((part) => part.textContent).join(". ");
}

function readAnnouncements(root: HTMLElement, snapshot: ModalSnapshot): ModalAnnouncement[] {
  const announcements: ModalAnnouncement[] = [];
  for (const modal of notifications(snapshot)) {
    const element = elementOf(root, modal);
    if (modal.closing || !element) continue;
    const { handle, kind } = modal;
    const text = textIn(element);
    if (text !== "") announcements.push({ key: `${handle.key} ${kind} ${text}`, kind, text });
  }
  return announcements;
}

const areSame = (these: ModalAnnouncement[], those: ModalAnnouncement[]) =>
  these.length === those.length && these.every(({ key }, index) => key === those[index]?.key);

/** The announcements for the notifications that are rendered in `root`. */
export function useAnnouncements(root: HTMLElement | null, snapshot: ModalSnapshot) {
  const [announcements, setAnnouncements] = useState<ModalAnnouncement[]>([]);
  useEffect(() => {
    if (!root) return;
    const drawn = readAnnouncements(root, snapshot);
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the words exist only once drawn
    if (!areSame(drawn, announcements)) setAnnouncements(drawn);
  }, [root, snapshot, announcements]);
  return announcements;
}
