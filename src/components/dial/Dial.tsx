"use client";

import { forwardRef, useContext, type CSSProperties, type HTMLAttributes } from "react";
import { renderLabel, EM_PROBE, labelProps, readoutProps } from "../common/frame.js";
import { isShown } from "../../core/labelling/nodes.js";
import { editorField } from "../common/EditorField.js";
import { RANGE_OPTIONS } from "../../core/range/options.js";
import { useValueEditor, type ValueEditorOptions } from "../../core/editor/useValueEditor.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart, type ReadoutPartProps } from "../../shared/parts.js";
import { omitProps, type PropNames } from "../../shared/splitProps.js";
import { useIsHydrated } from "../../shared/useIsHydrated.js";
import { useMergedRef } from "../../shared/useMergedRef.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { dialFace } from "./DialFace.js";
import { defaultSize, hasDetail } from "./geometry.js";
import type { DialParts, DialState } from "./parts.js";
import { useDial, type DialOptions } from "./useDial.js";

interface OwnProps extends DialOptions, Pick<ValueEditorOptions, "editable" | "parse"> {
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: DialParts;
}

export interface DialProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropNames<OwnProps> = {
  ...RANGE_OPTIONS,
  size: true,
  startAngle: true,
  sweep: true,
  origin: true,
  notchesVisible: true,
  notchTarget: true,
  ticks: true,
  marks: true,
  showValue: true,
  dragMode: true,
  resetValue: true,
  editable: true,
  parse: true,
  parts: true,
};

function ends(dial: DialState, parts: DialParts) {
  const children = dial.endsUnder.map(({ value, text }) => (
    <span key={value} className="knurl-dial-mark" data-scale-value={value}>
      {text}
    </span>
  ));
  return renderPart(
    "span",
    parts.ends,
    { className: "knurl-dial-ends", "aria-hidden": true, children },
    dial,
  );
}

/** A round control for a number in a range, after Qt's QDial. */
export const Dial = /* @__PURE__ */ forwardRef<HTMLDivElement, DialProps>(
  function Dial(ownProps, forwardedRef) {
    const props = useDefaults("Dial", ownProps);
    const { label, showValue, parts = {} } = props;
    const theme = useContext(ThemeContext);
    const dial = useDial(props, theme);
    const editor = useValueEditor(dial, props, theme);
    const ref = useMergedRef(dial.controlProps.ref, forwardedRef);

    const state = dial.value === dial.position ? dial : { ...dial, value: dial.position };
    const size = defaultSize(props);
    const isValueUnder = showValue && dial.readoutSize === undefined;
    const isBare = !isShown(label) && !isValueUnder && dial.endsUnder.length === 0;
    // A strict CSP would refuse the style in a server's HTML.
    const isHydrated = useIsHydrated();
    const own = {
      ...mergeProps(dial.controlProps, editor.triggerProps()),
      ref,
      className: "knurl-dial",
      "data-labelled": flag(isShown(label)),
      "data-bare": flag(isBare),
      style:
        isHydrated && !isBare
          ? ({ "--_knurl-dial-size": `${size}px` } as CSSProperties)
          : undefined,
      "data-drag-mode": props.dragMode,
    };
    return (
      <>
        <div {...mergeProps(own, omitProps(props, OWN_PROPS))}>
          {dialFace(state, parts, {
            svgProps: { ref: dial.faceRef, width: size, height: size },
            readoutProps: editor.readoutProps(),
            probe: hasDetail(props) && EM_PROBE,
          })}
          {dial.endsUnder.length > 0 && parts.mark !== null && ends(state, parts)}
          {isValueUnder &&
            renderPart(
              "span",
              parts.value,
              {
                ...readoutProps("knurl-dial-value", dial.text, dial.readoutSamples),
                ...editor.readoutProps(),
              } as ReadoutPartProps,
              state,
            )}
          {renderLabel(
            "span",
            parts.label,
            labelProps("knurl-dial-label", label, dial.labelProps),
            state,
          )}
          {dial.hiddenInputs.length > 0 &&
            dial.hiddenInputs.map((input, index) => <input key={index} {...input} />)}
        </div>
        {/* A slider's children are hidden from screen readers, so the field stands after it. */}
        {editorField("knurl-dial", editor, parts, state)}
      </>
    );
  },
);
