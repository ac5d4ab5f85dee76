import type { DOMAttributes, HTMLAttributes, InputHTMLAttributes } from "react";
import { booleanType, functionType, oneOf, type PropTypes } from "../../shared/propTypes.js";
import type { Localization } from "../messages/localization.js";
import type { ValidationMessages } from "../messages/validation.js";
import type { EditorTextOptions } from "./editorText.js";

export interface ValueEditorOptions extends EditorTextOptions {
  /**
   * A click on the readout opens the field too, as Enter always does.
   * @default false
   */
  editable?: boolean;
  /**
   * The value to which a double click returns.
   * @default none
   */
  resetValue?: number | readonly number[];
  /**
   * What becomes of a typed number outside the range: it is limited to the nearer end, with a
   * message, or it is refused and the previous value stays.
   * @default "nearest"
   */
  correction?: "nearest" | "previous";
  /**
   * The field does not open.
   * @default false
   */
  readOnly?: boolean;
}

export interface ValueEditor {
  /** For a thumb's element, beside its own props: Enter or a screen reader's click opens the field. */
  triggerProps(
    thumb?: number,
  ): Pick<DOMAttributes<Element>, "onKeyDown" | "onPointerDown" | "onClick">;
  /** For the text of a thumb's value. Empty unless `editable`. */
  readoutProps(thumb?: number): Pick<DOMAttributes<Element>, "onClick"> & { "data-editable"?: "" };
  /** While it is open, the props of its elements. Draw them outside the element that has the role. */
  field: EditorField | undefined;
  /** For a few seconds after the field closes on text that was refused or changed, a message that says so. */
  message?: {
    /** For the element around the message, which floats under the control. */
    rootProps: EditorField["rootProps"];
    props: HTMLAttributes<HTMLElement>;
  };
}

export interface EditorField {
  /** For the element around the others, which floats over the control. */
  rootProps: { ref: (element: HTMLElement | null) => void };
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** For an element that says why the text was refused, while it is. */
  errorProps: HTMLAttributes<HTMLElement> | undefined;
}

export type EditorLocalization = Localization<ValidationMessages> & { locale?: string };

/** The options of the field that `Dial` and `Slider` take as props. */
export type EditorProps = Pick<ValueEditorOptions, "editable" | "parse" | "correction">;

export const EDITOR_PROPS: PropTypes<EditorProps> = {
  editable: booleanType,
  parse: functionType,
  correction: oneOf("nearest", "previous"),
};
