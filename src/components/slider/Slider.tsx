"use client";

import {
  forwardRef,
  Fragment,
  useContext,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import { renderLabel, EM_PROBE, labelProps, readoutProps } from "../common/frame.js";
import { isShown } from "../../core/labelling/nodes.js";
import { editorField } from "../common/EditorField.js";
import { RANGE_OPTIONS } from "../../core/range/options.js";
import { scaleSpacer } from "../common/StraightFace.js";
import type { RangeValue } from "../../core/range/useRangeControl.js";
import {
  useValueEditor,
  type ValueEditor,
  type ValueEditorOptions,
} from "../../core/editor/useValueEditor.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart } from "../../shared/parts.js";
import { omitProps, splitControlProps, type PropNames } from "../../shared/splitProps.js";
import { useMergedRef } from "../../shared/useMergedRef.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { hasScale } from "./geometry.js";
import type { SliderParts, SliderState } from "./parts.js";
import { RANGE_DASH, sliderFace } from "./SliderFace.js";
import { useSlider, type SliderOptions } from "./useSlider.js";

interface OwnProps<V extends RangeValue>
  extends SliderOptions<V>, Pick<ValueEditorOptions, "editable" | "parse"> {
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: SliderParts;
}

export interface SliderProps<V extends RangeValue = number>
  extends OwnProps<V>, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps<V> | "children"> {}

const OWN_PROPS: PropNames<OwnProps<number>> = {
  ...RANGE_OPTIONS,
  orientation: true,
  origin: true,
  ticks: true,
  marks: true,
  showValue: true,
  resetValue: true,
  draggableRange: true,
  editable: true,
  parse: true,
  parts: true,
};
const THUMB_PROPS = /^aria-(?!hidden)|^tabIndex$/;

function scaleKind({ marks, ticks }: SliderState) {
  if (marks.length > 0) return "marks";
  return ticks.length > 0 ? "ticks" : undefined;
}

function readout(slider: SliderState, parts: SliderParts, editor: ValueEditor) {
  const { thumbs } = slider;
  const widest = slider.readoutSamples.map((sample) => thumbs.map(() => sample).join(RANGE_DASH));
  // Each number is an element, so that it stays on one line and can be clicked alone.
  const numbers = thumbs.map(({ text }, index) => (
    <Fragment key={index}>
      {index > 0 && RANGE_DASH}
      <span {...editor.readoutProps(index)}>{text}</span>
    </Fragment>
  ));
  const props =
    thumbs.length > 1
      ? readoutProps("knurl-slider-value", numbers, widest)
      : { ...readoutProps("knurl-slider-value", slider.text, widest), ...editor.readoutProps() };
  return renderPart("span", parts.value, props, slider);
}

/** A straight control for a number in a range, after Qt's QSlider. An array gives several thumbs. */
export const Slider = /* @__PURE__ */ forwardRef<HTMLDivElement, SliderProps>(
  function Slider(ownProps, forwardedRef) {
    const props = useDefaults("Slider", ownProps);
    const { label, showValue, parts = {} } = props;
    const theme = useContext(ThemeContext);
    const slider = useSlider(props, theme);
    const editor = useValueEditor(slider, props, theme);
    const ref = useMergedRef(slider.rootProps.ref, forwardedRef);
    const [rootRest, thumbRest] = splitControlProps(omitProps(props, OWN_PROPS), THUMB_PROPS);

    const text = slider.thumbs.map((thumb) => thumb.text).join(RANGE_DASH);
    const state = text === slider.text ? slider : { ...slider, text };
    const handles = slider.thumbs.map((thumb, index) =>
      mergeProps(mergeProps(thumb.props, editor.triggerProps(index)), thumbRest),
    );
    const own = {
      ...slider.rootProps,
      ref,
      className: "knurl-slider",
      "data-labelled": flag(isShown(label)),
      "data-show-value": flag(showValue),
      "data-scale": scaleKind(slider),
    };
    return (
      <div {...mergeProps(own, rootRest)}>
        {renderLabel(
          "span",
          parts.label,
          labelProps("knurl-slider-label", label, slider.labelProps),
          state,
        )}
        {showValue && readout(state, parts, editor)}
        {sliderFace(state, parts, {
          svgProps: { ...slider.trackProps, ref: slider.trackRef },
          handles,
          probe: hasScale(props) && EM_PROBE,
        })}
        {scaleSpacer(slider)}
        {editorField("knurl-slider", editor, parts, state)}
        {slider.hiddenInputs.length > 0 &&
          slider.hiddenInputs.map((input, index) => <input key={index} {...input} />)}
      </div>
    );
  },
) as <V extends RangeValue = number>(
  props: SliderProps<V> & RefAttributes<HTMLDivElement>,
) => ReactElement;
