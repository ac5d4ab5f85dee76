import type { AriaAttributes, ReactNode } from "react";
import { nodeType, oneOf, stringType, type PropTypes } from "../../shared/propTypes.js";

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
   * Marks it as invalid, visually and for screen readers.
   * @default whether a `Field` around it has an `error`
   */
  "aria-invalid"?: AriaAttributes["aria-invalid"];
}

export const LABELLING_OPTIONS: PropTypes<LabellingOptions> = {
  label: nodeType,
  "aria-label": stringType,
  "aria-labelledby": stringType,
  "aria-describedby": stringType,
  "aria-invalid": oneOf(true, false, "true", "false", "grammar", "spelling"),
};
