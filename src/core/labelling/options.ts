import type { AriaAttributes, ReactNode } from "react";
import type { PropNames } from "../../shared/splitProps.js";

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

export const LABELLING_OPTIONS: PropNames<LabellingOptions> = {
  label: true,
  "aria-label": true,
  "aria-labelledby": true,
  "aria-describedby": true,
  "aria-invalid": true,
};
