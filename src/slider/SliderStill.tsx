import { resolveRange } from "../range/range.js";
import { stillThumbs } from "../range/stillThumbs.js";
import type { RangeValue } from "../range/useRangeControl.js";
import type { Localization } from "../shared/localization.js";
import { fontFamily } from "../theme/paints.js";
import { sliderLayout } from "./geometry.js";
import type { SliderProps } from "./Slider.js";
import { BREADTH, sliderFace, THUMB_RADIUS } from "./SliderFace.js";

/**
 * A Slider's picture alone, in the box that slider.css gives it. It uses no hook, so that it also
 * renders where only server components can. `length` is the fluid side of that box, in px.
 */
export function SliderStill({
  length,
  ...props
}: SliderProps<RangeValue> & Localization & { length?: number }) {
  const range = resolveRange(props, props);
  const thumbs = stillThumbs(range);
  const layout = sliderLayout(range, thumbs);
  const face = (box: object) =>
    sliderFace({ ...layout, thumbs }, props, { ...box, overflow: "visible", fontFamily });
  const { label, showValue } = props;

  if (layout.vertical) {
    const height = length ?? 160;
    const width = layout.marks.length ? 104 : label || showValue ? 64 : BREADTH + 8;
    const top = showValue ? 28 : THUMB_RADIUS;
    const bottom = label ? 32 : THUMB_RADIUS;
    return (
      <svg width={width} height={height}>
        {face({ x: (width - BREADTH) / 2, y: top, height: height - top - bottom })}
      </svg>
    );
  }

  const width = length ?? 240;
  const top = label || showValue ? 16 : 0;
  const bottom = layout.marks.length ? 20 : layout.ticks.length ? 4 : 0;
  return (
    <svg width={width} height={top + BREADTH + bottom}>
      {face({ x: THUMB_RADIUS, y: top, width: width - 2 * THUMB_RADIUS })}
    </svg>
  );
}
