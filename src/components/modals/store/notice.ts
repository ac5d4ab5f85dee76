import type { ReactNode } from "react";
import type { ModalOptions } from "./types.js";

export type NoticeOptions = Omit<ModalOptions, "kind">;

/** A modal's options, or just its title: text, a node, or an error, which gives its message. */
export type Notice = ReactNode | Error | NoticeOptions;

/**
 * Checks the shape, because an error from a worker, an iframe or a server fails `instanceof Error`.
 */
export const isError = (value: unknown): value is Error =>
  typeof (value as Error | null | undefined)?.message === "string";

/** Replaces an error with its message, because React throws when it renders an Error. */
export function toRenderable(text: ReactNode | Error): ReactNode {
  return isError(text) ? text.message || text.name : text;
}

function isOptions(notice: Notice): notice is NoticeOptions {
  if (typeof notice !== "object" || notice === null || notice instanceof Error) return false;
  if (isError(notice)) return "title" in notice;
  const isNode = "$$typeof" in notice || Symbol.iterator in notice || "then" in notice;
  return !isNode;
}

export const toOptions = (notice: Notice): NoticeOptions =>
  isOptions(notice) ? notice : { title: toRenderable(notice) };

/** Whether React would render nothing for a node. It does render the number 0. */
export const isNothing = (node: unknown): boolean =>
  node === undefined || node === null || typeof node === "boolean" || node === "";
