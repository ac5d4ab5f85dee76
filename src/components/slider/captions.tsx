import { Fragment, type ReactNode } from "react";
import type { ValueEditor } from "../../core/editor/types.js";
import { renderPart } from "../../shared/parts.js";
import { labelProps, readoutProps, renderLabel, type Captions } from "../common/frame.js";
import { RANGE_DASH, widestReadouts } from "./geometry.js";
import type { SliderParts, SliderState } from "./parts.js";

function readout(slider: SliderState, parts: SliderParts, editor?: ValueEditor) {
  const { thumbs } = slider;
  const widest = widestReadouts(slider);
  const editableProps = editor?.readoutProps() ?? {};
  if (thumbs.length === 1 || !editableProps.onClick) {
    const props = { ...readoutProps("knurl-slider-value", slider.text, widest), ...editableProps };
    return renderPart("span", parts.value, props, slider);
  }
  // Each number is an element, so that it can be clicked alone.
  const numbers = thumbs.map(({ text }, index) => (
    <Fragment key={index}>
      {index > 0 && RANGE_DASH}
      <span {...editor?.readoutProps(index)}>{text}</span>
    </Fragment>
  ));
  return renderPart(
    "span",
    parts.value,
    readoutProps("knurl-slider-value", numbers, widest),
    slider,
  );
}

/** The HTML around a slider's picture. */
export function sliderCaptions(
  slider: SliderState,
  { label, showValue, parts = {} }: { label?: ReactNode; showValue?: boolean; parts?: SliderParts },
  extras: { labelProps?: object; editor?: ValueEditor } = {},
): Captions {
  const props = labelProps("knurl-slider-label", label, extras.labelProps);
  return {
    label: renderLabel("span", parts.label, props, slider),
    value: showValue && readout(slider, parts, extras.editor),
  };
}
