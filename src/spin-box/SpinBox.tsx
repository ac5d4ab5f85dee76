"use client";

import {
  forwardRef,
  useContext,
  type ForwardedRef,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import { VALUE_OPTIONS } from "../range/options.js";
import { mergeProps } from "../shared/mergeProps.js";
import { omitProps, splitControlProps } from "../shared/splitProps.js";
import { useJoinedRef } from "../shared/useJoinedRef.js";
import { ThemeContext } from "../theme/context.js";
import { defaultDecimals } from "./spinText.js";
import type { SpinBoxOptions } from "./types.js";
import { useSpinBox } from "./useSpinBox.js";

interface FieldProps<Empty extends boolean>
  extends
    SpinBoxOptions<Empty>,
    Omit<HTMLAttributes<HTMLDivElement>, keyof SpinBoxOptions | "children">,
    Pick<InputHTMLAttributes<HTMLInputElement>, "placeholder" | "autoComplete"> {
  /**
   * The field's name, shown above it. Dragging it scrubs the value. Without one, give `aria-label`.
   * @default none
   */
  label?: string;
}

export type SpinBoxProps<Empty extends boolean = false> = Omit<FieldProps<Empty>, "decimals">;
export type DoubleSpinBoxProps<Empty extends boolean = false> = Omit<FieldProps<Empty>, "base">;

const SPIN_OPTIONS = [
  ...VALUE_OPTIONS,
  "decimals",
  "stepType",
  "stepBy",
  "prefix",
  "suffix",
  "specialValueText",
  "base",
  "locale",
  "useGrouping",
  "formatOptions",
  "allowEmpty",
  "correction",
  "textFromValue",
  "valueFromText",
  "validate",
  "fixup",
  "required",
  "keyboardTracking",
  "accelerated",
  "onTextChange",
  "onInvalidText",
] as const;
const INPUT_PROPS = /^(aria-(?!hidden)|auto|id$|placeholder|tabIndex|inputMode|enterKeyHint)/;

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

function useField(props: FieldProps<boolean>, forwardedRef: ForwardedRef<HTMLDivElement>) {
  const box = useSpinBox(props, useContext(ThemeContext));
  const ref = useJoinedRef(box.rootProps.ref, forwardedRef);
  const [rootRest, inputRest] = splitControlProps(omitProps(props, SPIN_OPTIONS), INPUT_PROPS);
  const input = mergeProps({ ...box.inputProps, className: "knurl-spin-box-input" }, inputRest);
  const descriptions = [box.errorProps?.id, props["aria-describedby"]];

  return (
    <div {...mergeProps({ ...box.rootProps, ref, className: "knurl-spin-box" }, rootRest)}>
      {props.label && (
        <label className="knurl-spin-box-label" {...box.labelProps}>
          {props.label}
        </label>
      )}
      <input {...input} aria-describedby={descriptions.filter(Boolean).join(" ") || undefined} />
      <button className="knurl-spin-box-decrease" {...box.decreaseProps}>
        {MINUS}
      </button>
      <button className="knurl-spin-box-increase" {...box.increaseProps}>
        {PLUS}
      </button>
      {box.errorProps && <span className="knurl-spin-box-error" {...box.errorProps} />}
      {props.name && box.hiddenInputs.map((hidden, index) => <input key={index} {...hidden} />)}
    </div>
  );
}

/** A field for an integer, after Qt's QSpinBox. */
export const SpinBox = /* @__PURE__ */ forwardRef<HTMLDivElement, SpinBoxProps<boolean>>(
  function SpinBox(props, ref) {
    return useField({ ...props, decimals: undefined }, ref);
  },
) as <Empty extends boolean = false>(
  props: SpinBoxProps<Empty> & RefAttributes<HTMLDivElement>,
) => ReactElement;

/** A field for a decimal number, after Qt's QDoubleSpinBox. */
export const DoubleSpinBox = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  DoubleSpinBoxProps<boolean>
>(function DoubleSpinBox(props, ref) {
  return useField(
    { ...props, base: 10, decimals: props.decimals ?? defaultDecimals(props.formatOptions) },
    ref,
  );
}) as <Empty extends boolean = false>(
  props: DoubleSpinBoxProps<Empty> & RefAttributes<HTMLDivElement>,
) => ReactElement;
