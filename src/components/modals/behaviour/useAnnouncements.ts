import { useEffect, useState } from "react";
import type { ModalKind, ModalSnapshot } from "../store/types.js";
import { elementOf, notifications } from "./dom.js";

/** What a live region should say of one modal. */
export interface ModalAnnouncement {
  /** Changes with the words, so that an updated modal is read again whole. */
  key: string;
  kind: ModalKind;
  text: string;
}

/** Read from the page, since a title may be any node, and drawing it twice could do harm. */
function wordsIn(element: Element): string {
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
    const text = wordsIn(element);
    if (text !== "") announcements.push({ key: `${handle.key} ${kind} ${text}`, kind, text });
  }
  return announcements;
}

const areSame = (these: ModalAnnouncement[], those: ModalAnnouncement[]) =>
  these.length === those.length && these.every(({ key }, index) => key === those[index]?.key);

/** The words of the notifications that are drawn in `root`. */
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
