"use client";

import { useContext, useId } from "react";
import { FieldContext } from "./context.js";
import { isPlainText, isShown } from "./nodes.js";
import type { LabellingOptions } from "./options.js";

export const joinIds = (...ids: (string | undefined)[]): string | undefined =>
  ids.filter(Boolean).join(" ") || undefined;

/** Works out a widget's name and description from its props, a `Field`, and labels elsewhere. */
export function useLabelling(options: LabellingOptions, externalLabelIds?: string) {
  const field = useContext(FieldContext);
  const id = useId();
  const { label, "aria-label": spoken, "aria-invalid": invalid } = options;
  const otherIds = joinIds(field?.labelId, externalLabelIds);
  // Plain text can name the widget by itself, so a hook's user need not draw it.
  const needsLabelId = isShown(label) && (otherIds !== undefined || !isPlainText(label));
  const labelId = needsLabelId ? `${id}-label` : undefined;
  const labelIds = spoken === undefined ? joinIds(otherIds, labelId) : undefined;
  return {
    id,
    field,
    labelId,
    name: spoken ?? (isPlainText(label) && !needsLabelId ? String(label) : undefined),
    labelledBy: options["aria-labelledby"] ?? labelIds,
    describedBy: joinIds(field?.describedBy, options["aria-describedby"]),
    invalid: !!field?.invalid || (!!invalid && invalid !== "false"),
  };
}

export type Labelling = ReturnType<typeof useLabelling>;
