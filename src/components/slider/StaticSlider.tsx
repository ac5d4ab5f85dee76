import type { ElementSize } from "../../core/scale/size.js";
import { wordsOf } from "../common/staticText.js";
import { resolveRange } from "../../core/range/range.js";
import { staticThumbs } from "../../core/range/staticThumbs.js";
import { staticStraight } from "../common/StaticStraight.js";
import type { RangeValue } from "../../core/range/useRangeControl.js";
import type { Localization } from "../../core/messages/localization.js";
import { sliderLayout, THUMB_RADIUS } from "./geometry.js";
import type { SliderProps } from "./Slider.js";
import { BREADTH, RANGE_DASH, sliderFace } from "./SliderFace.js";

/**
 * A Slider as one picture, whose fluid side is `length` px. It uses no hook, so that it also renders
 * where only server components can.
 */
export function StaticSlider({
  length,
  ...props
}: SliderProps<RangeValue> & Localization & { length?: number }) {
  const { parts = {} } = props;
  const range = resolveRange(props, props);
  const { thumbs, reading } = staticThumbs(range);
  const text = thumbs.map((thumb) => thumb.text).join(RANGE_DASH);
  const stateIn = (elementSize?: ElementSize) => ({
    ...sliderLayout(range, thumbs, elementSize),
    thumbs,
    text,
    reading,
    dragging: false,
    disabled: !!props.disabled,
  });
  const unmeasured = stateIn();

  return staticStraight({
    vertical: unmeasured.vertical,
    length,
    breadth: BREADTH,
    inset: THUMB_RADIUS,
    headingGap: 0,
    bareWidth: 32,
    label: wordsOf("label", props.label, parts.label, unmeasured),
    readouts: [wordsOf("readout", props.showValue ? text : "", parts.value, unmeasured)],
    draw(elementSize) {
      const state = stateIn(elementSize);
      return {
        ...state,
        tickRoom: state.ticks.length > 0 ? 4 : 0,
        face: (svgProps) => sliderFace(state, parts, { svgProps }),
      };
    },
  });
}
