"use client";

import {
  forwardRef,
  useId,
  useMemo,
  useState,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from "react";
import { isForChild } from "../../core/input/focus.js";
import { createPressFreeze } from "../../core/input/pressFreeze.js";
import { FieldContext, type LabelSpace } from "../../core/labelling/context.js";
import { isShown, joinIds } from "../../core/labelling/nodes.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart, type HtmlPartProps, type Part } from "../../shared/parts.js";
import { booleanType, nodeType, partsType } from "../../shared/propTypes.js";
import { useStore } from "../../shared/useStore.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { renderLabel } from "../common/frame.js";

export interface FieldState {
  invalid: boolean;
  required: boolean;
}

export interface FieldParts {
  label?: Part<HtmlPartProps, FieldState>;
  /** The asterisk after the label of a required field. */
  required?: Part<HtmlPartProps, FieldState>;
  description?: Part<HtmlPartProps, FieldState>;
  error?: Part<HtmlPartProps, FieldState>;
}

export interface FieldProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The control's name, shown above it. A click on it focuses the control.
   * @default none
   */
  label?: ReactNode;
  /**
   * Help that is shown under the control, and spoken after its name.
   * @default none
   */
  description?: ReactNode;
  /**
   * What is wrong. It is announced, and marks the control as invalid; `true` only marks it.
   * @default none
   */
  error?: ReactNode;
  /**
   * Marks the label and the control. An empty spin box then keeps its form from being submitted.
   * @default false
   */
  required?: boolean;
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: FieldParts;
}

const OWN_PROPS = {
  label: nodeType,
  description: nodeType,
  error: nodeType,
  required: booleanType,
  parts: partsType,
};

function focusControl({ target, currentTarget: label }: MouseEvent<HTMLElement>) {
  if (isForChild(target, label)) return;
  const controls = label
    .closest(".knurl-field")
    ?.querySelectorAll<HTMLElement>("[role=slider], [role=spinbutton]");
  [...(controls ?? [])].find((control) => !label.contains(control))?.focus();
}

/** A label, a description and an error around one control, tied to it for screen readers. */
export const Field = /* @__PURE__ */ forwardRef<HTMLDivElement, FieldProps>(
  function Field(ownProps, ref) {
    const props = useDefaults("Field", ownProps, OWN_PROPS);
    const { label, description, error, required = false, parts = {}, children, ...rest } = props;
    const id = useId();
    const [controlMessage, setControlMessage] = useState<{ text: string; isError: boolean }>();
    const [labelSpace, reserveLabelSpace] = useState<LabelSpace>();
    const { get, onFocus, onBlur } = useStore(createPressFreeze<ReactNode>, undefined);
    // The app's own error matters more than a note that a number was limited.
    const isCorrection = !!controlMessage && !controlMessage.isError && !isShown(error);
    const message = get(controlMessage?.isError || isCorrection ? controlMessage.text : error);

    const invalid = error === true || isShown(error) || !!controlMessage?.isError;
    const labelId = isShown(label) ? `${id}-label` : undefined;
    const errorId = isShown(message) ? `${id}-error` : undefined;
    const descriptionId = isShown(description) ? `${id}-description` : undefined;
    const describedBy = joinIds(errorId, descriptionId);
    const context = useMemo(
      () => ({
        controlId: id,
        labelId,
        describedBy,
        invalid,
        required,
        setControlMessage,
        reserveLabelSpace,
      }),
      [id, labelId, describedBy, invalid, required],
    );

    const state = { invalid, required };
    const mark = { className: "knurl-field-required", "aria-hidden": true, children: "*" };
    const labelProps = {
      className: "knurl-field-label",
      id: labelId,
      htmlFor: id,
      onClick: focusControl,
      "data-reserve": labelSpace?.samples,
      style: labelSpace?.width ? { maxWidth: `min(100%, ${labelSpace.width}px)` } : undefined,
      children: (
        <>
          {label}
          {required && renderPart("span", parts.required, mark, state)}
        </>
      ),
    };
    const own = {
      className: "knurl-field",
      "data-invalid": flag(invalid),
      "data-required": flag(required),
      onFocus,
      onBlur,
    };
    return (
      <div {...mergeProps(own, rest)} ref={ref}>
        {labelId && renderLabel("label", parts.label, labelProps, state)}
        <FieldContext.Provider value={context}>{children}</FieldContext.Provider>
        {descriptionId &&
          renderPart(
            "div",
            parts.description,
            { className: "knurl-field-description", id: descriptionId, children: description },
            state,
          )}
        {errorId &&
          renderPart(
            "div",
            parts.error,
            {
              className: "knurl-field-error",
              id: errorId,
              role: "alert",
              "data-correction": flag(isCorrection),
              children: message,
            },
            state,
          )}
      </div>
    );
  },
);
