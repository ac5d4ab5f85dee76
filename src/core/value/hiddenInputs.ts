import type { InputHTMLAttributes } from "react";
import type { Values } from "./types.js";
import type { ValueProps } from "./valueSource.js";
import type { ValueStore } from "./valueStore.js";

/** Props for the inputs through which a form submits a control. */
export function getHiddenInputs(
  { source }: ValueStore,
  { name, form }: ValueProps,
  values: Values,
  disabled: boolean,
): InputHTMLAttributes<HTMLInputElement>[] {
  if (!name) return [];
  // A spring is submitted as the value that the user set, wherever it has got to.
  const submitted = (source.pending.isAnimating() && source.pending.getLast()) || values;
  // An empty field is still submitted, as a native one is.
  const items = submitted.length > 0 ? submitted : [""];
  return items.map((value) => ({ type: "hidden", name, form, disabled, value }));
}
