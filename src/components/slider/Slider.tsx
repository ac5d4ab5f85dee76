"use client";

import {
  forwardRef,
  useContext,
  useImperativeHandle,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import { EDITOR_PROPS, type EditorProps } from "../../core/editor/types.js";
import { isShown } from "../../core/labelling/nodes.js";
import type { RangeValue } from "../../core/range/controlTypes.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { partsType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps, splitControlProps } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { editorField } from "../common/EditorField.js";
import { EM_PROBE, renderHiddenInputs } from "../common/frame.js";
import { scaleSpacer } from "../common/StraightFace.js";
import { sliderCaptions } from "./captions.js";
import { hasScale, RANGE_DASH } from "./geometry.js";
import type { SliderParts, SliderState } from "./parts.js";
import { sliderFace } from "./SliderFace.js";
import { SLIDER_OPTIONS, type SliderOptions } from "./types.js";
import { useReadoutBesideLabel } from "./useReadoutBesideLabel.js";
import { useSliderInternal } from "./useSlider.js";

interface OwnProps<V extends RangeValue> extends SliderOptions<V>, EditorProps {
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: SliderParts;
}

export interface SliderProps<V extends RangeValue = number>
  extends OwnProps<V>, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps<V> | "children"> {}

const OWN_PROPS: PropTypes<OwnProps<number>> = {
  ...SLIDER_OPTIONS,
  ...EDITOR_PROPS,
  parts: partsType,
};
const THUMB_PROPS = /^aria-(?!hidden)|^tabIndex$/;

function scaleKind({ marks, ticks }: SliderState) {
  if (marks.length > 0) return "marks";
  return ticks.length > 0 ? "ticks" : undefined;
}

/** A straight control for a number in a range, after Qt's QSlider. An array gives several thumbs. */
export const Slider = /* @__PURE__ */ forwardRef<HTMLDivElement, SliderProps>(
  function Slider(ownProps, forwardedRef) {
    const props = useDefaults("Slider", ownProps, OWN_PROPS);
    const { label, showValue, parts = {} } = props;
    const theme = useContext(ThemeContext);
    const { slider, range, layout, store } = useSliderInternal(props, theme);
    const editor = store.getEditor(slider, props, theme, range);
    useImperativeHandle(forwardedRef, () => store.range.value.root.get() as HTMLDivElement, [
      store,
    ]);
    const [rootRest, thumbRest] = splitControlProps(omitProps(props, OWN_PROPS), THUMB_PROPS);

    const text = slider.thumbs.map((thumb) => thumb.text).join(RANGE_DASH);
    const state = text === slider.text ? slider : { ...slider, text };
    const captions = sliderCaptions(state, props, { labelProps: slider.labelProps, editor });
    useReadoutBesideLabel(state, props, store.track.get(range)?.width);
    const handles = slider.thumbs.map((thumb, index) =>
      mergeProps(mergeProps(thumb.props, editor.triggerProps(index)), thumbRest),
    );
    const own = {
      ...slider.rootProps,
      className: "knurl-slider",
      onClick: store.onRootClick,
      "data-labelled": flag(isShown(label)),
      "data-show-value": flag(showValue),
      "data-scale": scaleKind(slider),
    };
    return (
      <div {...mergeProps(own, rootRest)}>
        {captions.label}
        {captions.value}
        {sliderFace(state, parts, {
          layout,
          svgProps: { ...slider.trackProps, ref: slider.trackRef },
          handles,
          isPending: props.pending,
          probe: hasScale(props) && EM_PROBE,
        })}
        {scaleSpacer(slider)}
        {editorField("knurl-slider", editor, parts, state)}
        {renderHiddenInputs(slider.hiddenInputs)}
      </div>
    );
  },
) as <V extends RangeValue = number>(
  props: SliderProps<V> & RefAttributes<HTMLDivElement>,
) => ReactElement;
