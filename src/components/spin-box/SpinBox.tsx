"use client";

import {
  forwardRef,
  useContext,
  useImperativeHandle,
  type ButtonHTMLAttributes,
  type ForwardedRef,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import { isPlainText } from "../../core/labelling/nodes.js";
import type { UnitOptions } from "../../core/numbers/notation.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart, renderRolePart, type HtmlPartProps, type Part } from "../../shared/parts.js";
import { partsType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps, splitControlProps } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { renderHiddenInputs, renderLabel } from "../common/frame.js";
import { defaultDecimals } from "./numberFormat.js";
import { SPIN_BOX_OPTIONS } from "./options.js";
import type { SpinBoxControl, SpinBoxOptions } from "./types.js";
import { useSpinBoxInternal } from "./useSpinBox.js";

/** What a spin box's parts are drawn from. */
export type SpinBoxState = Pick<
  SpinBoxControl<boolean>,
  "value" | "text" | "cleanText" | "invalidReason" | "disabled"
>;

export interface SpinBoxParts {
  /** Dragging it scrubs the value. */
  label?: Part<HtmlPartProps, SpinBoxState>;
  /** It cannot be hidden. */
  input?: Part<InputHTMLAttributes<HTMLInputElement>, SpinBoxState>;
  decrease?: Part<ButtonHTMLAttributes<HTMLButtonElement>, SpinBoxState>;
  increase?: Part<ButtonHTMLAttributes<HTMLButtonElement>, SpinBoxState>;
  /** Why text was refused. In a `Field`, that shows it instead. */
  error?: Part<HtmlPartProps, SpinBoxState>;
}

interface OwnProps<Empty extends boolean> extends SpinBoxOptions<Empty> {
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: SpinBoxParts;
}

interface BoxProps<Empty extends boolean>
  extends
    OwnProps<Empty>,
    Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps<Empty> | "children">,
    Pick<InputHTMLAttributes<HTMLInputElement>, "placeholder" | "autoComplete"> {}

export type SpinBoxProps<Empty extends boolean = false> = Omit<
  BoxProps<Empty>,
  "decimals" | keyof UnitOptions
>;
export type DoubleSpinBoxProps<Empty extends boolean = false> = Omit<BoxProps<Empty>, "base">;

const OWN_PROPS: PropTypes<OwnProps<boolean>> = {
  ...SPIN_BOX_OPTIONS,
  parts: partsType,
};
const INPUT_PROPS = /^(aria-(?!hidden)|auto|placeholder|tabIndex|inputMode|enterKeyHint)/;

const icon = (path: string) => (
  <svg
    width={12}
    height={12}
    stroke="currentColor"
    strokeWidth={1.5}
    strokeLinecap="round"
    aria-hidden
  >
    <path d={path} />
  </svg>
);
// Made once, so that React skips them on every update.
const MINUS = /* @__PURE__ */ icon("M1.5 6h9");
const PLUS = /* @__PURE__ */ icon("M1.5 6h9M6 1.5v9");

function useBox(props: BoxProps<boolean>, forwardedRef: ForwardedRef<HTMLDivElement>) {
  const { label, parts = {} } = props;
  const { box, store } = useSpinBoxInternal(props, useContext(ThemeContext));
  useImperativeHandle(forwardedRef, () => store.value.root.get() as HTMLDivElement, [store]);
  const [rootRest, inputRest] = splitControlProps(omitProps(props, OWN_PROPS), INPUT_PROPS);
  const own = {
    ...box.rootProps,
    className: "knurl-spin-box",
    "data-reserve": box.widestTexts.join("\n"),
  };
  // A label that is drawn by a function may not be tied to the input.
  const name = typeof parts.label === "function" && isPlainText(label) ? String(label) : undefined;
  const input = mergeProps(
    { className: "knurl-spin-box-input", "aria-label": name, ...box.inputProps },
    inputRest,
  );
  const button = (name: "decrease" | "increase", buttonProps: object, children: ReactElement) =>
    renderPart(
      "button",
      parts[name],
      { className: `knurl-spin-box-${name}`, ...buttonProps, children },
      box,
    );

  return (
    <div {...mergeProps(own, rootRest)}>
      {renderLabel(
        "label",
        parts.label,
        { className: "knurl-spin-box-label", ...box.labelProps, children: label },
        box,
      )}
      {renderRolePart("input", parts.input, input, box)}
      {button("decrease", box.decreaseProps, MINUS)}
      {button("increase", box.increaseProps, PLUS)}
      {box.errorProps &&
        renderPart(
          "span",
          parts.error,
          { className: "knurl-spin-box-error", ...box.errorProps },
          box,
        )}
      {renderHiddenInputs(box.hiddenInputs)}
    </div>
  );
}

/** A field for an integer, after Qt's QSpinBox. */
export const SpinBox = /* @__PURE__ */ forwardRef<HTMLDivElement, SpinBoxProps<boolean>>(
  function SpinBox(props, ref) {
    return useBox(
      { ...useDefaults("SpinBox", props, OWN_PROPS), decimals: undefined, unit: undefined },
      ref,
    );
  },
) as <Empty extends boolean = false>(
  props: SpinBoxProps<Empty> & RefAttributes<HTMLDivElement>,
) => ReactElement;

/** A field for a decimal number, after Qt's QDoubleSpinBox. */
export const DoubleSpinBox = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  DoubleSpinBoxProps<boolean>
>(function DoubleSpinBox(ownProps, ref) {
  const props = useDefaults("DoubleSpinBox", ownProps, OWN_PROPS);
  const fallbackDecimals =
    props.unit === undefined
      ? defaultDecimals(props.formatOptions, props.fixedDecimals)
      : undefined;
  return useBox({ ...props, base: 10, decimals: props.decimals ?? fallbackDecimals }, ref);
}) as <Empty extends boolean = false>(
  props: DoubleSpinBoxProps<Empty> & RefAttributes<HTMLDivElement>,
) => ReactElement;
