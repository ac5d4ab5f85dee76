"use client";

import { useContext, useId } from "react";
import { FieldContext } from "./context.js";
import { isPlainText, isShown, joinIds } from "./nodes.js";
import type { LabellingOptions } from "./options.js";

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
    labelProps: labelId === undefined ? {} : { id: labelId },
    name: spoken ?? (isPlainText(label) && !needsLabelId ? String(label) : undefined),
    labelledBy: options["aria-labelledby"] ?? labelIds,
    describedBy: joinIds(field?.describedBy, options["aria-describedby"]),
    invalid: !!field?.invalid || (!!invalid && invalid !== "false"),
  };
}

export type Labelling = ReturnType<typeof useLabelling>;
