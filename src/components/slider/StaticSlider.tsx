import type { Localization } from "../../core/messages/localization.js";
import type { RangeValue } from "../../core/range/controlTypes.js";
import { resolveRange } from "../../core/range/range.js";
import { staticThumbs } from "../../core/range/staticThumbs.js";
import { pixelsOf, staticStraight, type StaticSizes } from "../common/staticFrame.js";
import { sliderCaptions } from "./captions.js";
import { fillOf, RANGE_DASH, sliderLayout, THUMB_RADIUS } from "./geometry.js";
import type { SliderProps } from "./Slider.js";
import { BREADTH, sliderFace, TRACK_WIDTH } from "./SliderFace.js";

/**
 * A Slider as one picture, whose fluid side is `length` px. It uses no hook, so that it also renders
 * where only server components can.
 */
export function StaticSlider({
  length,
  tokens,
  ...props
}: SliderProps<RangeValue> & Localization & StaticSizes) {
  const thumbRadius = (pixelsOf(tokens?.thumbSize) ?? 2 * THUMB_RADIUS) / 2;
  const strokeWidth = pixelsOf(tokens?.trackSize) ?? TRACK_WIDTH;
  const { parts = {} } = props;
  const range = resolveRange(props, props);
  const { thumbs, reading } = staticThumbs(range);
  const text = thumbs.map((thumb) => thumb.text).join(RANGE_DASH);
  const fill = fillOf(range, thumbs);
  const moving = { fill, thumbs, text, reading, dragging: false, disabled: !!props.disabled };
  const unmeasured = { ...sliderLayout(range), ...moving };

  return staticStraight({
    vertical: unmeasured.vertical,
    length,
    breadth: BREADTH,
    inset: thumbRadius,
    headingGap: 0,
    overhang: unmeasured.ticks.length > 0 ? 4 : 0,
    bareWidth: 32,
    captions: sliderCaptions(unmeasured, props),
    layOut(size) {
      const layout = sliderLayout(range, size);
      const state = { ...layout, ...moving };
      return {
        ...layout,
        face: (svgProps) =>
          sliderFace(state, parts, {
            layout,
            svgProps: { ...svgProps, strokeWidth },
            thumbRadius,
            isPending: props.pending,
          }),
      };
    },
  });
}
