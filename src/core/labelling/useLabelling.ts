"use client";

import { useContext, useId, type AriaAttributes, type ReactNode } from "react";
import { FieldContext } from "./context.js";
import { isPlainText, isShown } from "./nodes.js";

export interface LabellingOptions {
  /**
   * The name, which is shown and spoken. Without one, use a `Field` or give `aria-label`.
   * @default none
   */
  label?: ReactNode;
  /**
   * The name that is spoken, in place of `label`.
   * @default `label`
   */
  "aria-label"?: string;
  /**
   * The ids of elements that name it. With several thumbs, they name the group of them.
   * @default none
   */
  "aria-labelledby"?: string;
  /**
   * The ids of elements that describe it, besides those of a `Field` around it.
   * @default none
   */
  "aria-describedby"?: string;
  /**
   * Marks it as invalid, for the eye and the ear.
   * @default whether a `Field` around it has an `error`
   */
  "aria-invalid"?: AriaAttributes["aria-invalid"];
}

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
