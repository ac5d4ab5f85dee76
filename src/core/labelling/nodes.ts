import type { ReactNode } from "react";

/** Whether a node draws anything. React draws 0, and skips the other falsy values. */
export const isShown = (node: ReactNode): boolean => node === 0 || (!!node && node !== true);

export const joinIds = (...ids: (string | undefined)[]): string | undefined =>
  ids.filter(Boolean).join(" ") || undefined;

export const isPlainText = (node: ReactNode): node is string | number =>
  typeof node === "string" || typeof node === "number";
