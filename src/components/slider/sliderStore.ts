import type { MouseEvent, PointerEvent } from "react";
import { createValueEditor } from "../../core/editor/valueEditor.js";
import { surfaceOf } from "../../core/input/surface.js";
import type { FormatNumber } from "../../core/numbers/formatQuantity.js";
import { RANGE_LAYOUT_OPTIONS } from "../../core/range/options.js";
import { labelledValue } from "../../core/range/pressTarget.js";
import { resolveRange } from "../../core/range/range.js";
import { createRangeStore, type RangeProps } from "../../core/range/rangeStore.js";
import { positionsOf, type ThumbDragOptions } from "../../core/range/thumbDrag.js";
import type { RangeOptions } from "../../core/range/types.js";
import { createLayoutCache } from "../../core/scale/layoutCache.js";
import type { ElementSize } from "../../core/scale/size.js";
import { createSizeObserver } from "../../core/scale/sizeObserver.js";
import { resetValueOf, withThumb } from "../../core/value/values.js";
import type { Store } from "../../shared/store.js";
import { dragOnSlider } from "./dragTarget.js";
import { hasScale, nearestThumb, sliderLayout } from "./geometry.js";
import { SLIDER_SHAPE_OPTIONS, type SliderOptions, type SliderShapeOptions } from "./types.js";

export type SliderStoreProps = RangeProps &
  Omit<SliderOptions, keyof RangeProps> & { isInField?: boolean };

const LAYOUT_OPTIONS = { ...RANGE_LAYOUT_OPTIONS, ...SLIDER_SHAPE_OPTIONS };

/** A finger this far beside the track, as a share of its breadth, still drags it. */
const TOUCH_MARGIN = 0.25;

const computeLayout = (
  options: RangeOptions & SliderShapeOptions,
  formatNumber?: FormatNumber,
  size?: ElementSize,
) => sliderLayout(resolveRange(options, { formatNumber }), size);

/** The state of a slider: a range store, the size and layout of its track, and its typing field. */
export function createSliderStore(store: Store<SliderStoreProps>) {
  const range = createRangeStore(store);
  const { value, drag } = range;
  const getPositions = () => positionsOf(store.getProps(), value.source.get(), drag.getPositions());

  function dragOptionsFor(event: MouseEvent): ThumbDragOptions {
    const props = store.getProps();
    const vertical = props.orientation === "vertical";
    const surface = surfaceOf(event.currentTarget);
    const point = surface.pointAt(event);
    const options = dragOnSlider(props, {
      point: { ...point, shiftKey: event.shiftKey },
      vertical,
      mirrored: getComputedStyle(event.currentTarget).direction === "rtl",
      positions: getPositions(),
      labelled: labelledValue(event.target),
      draggableRange: props.draggableRange,
    });
    // A finger on the scale beside the track may tap a label, but a swipe from there scrolls the page.
    const across = vertical ? point.x : point.y;
    if (across < -TOUCH_MARGIN || across > 1 + TOUCH_MARGIN) {
      return { ...options, surface, axis: "none" };
    }
    return { ...options, surface, axis: vertical ? "y" : "x" };
  }

  function onDoubleClick(event: MouseEvent) {
    const { resetValue } = store.getProps();
    if (value.isLocked()) return;
    if (typeof resetValue === "object") {
      const values = getPositions().map((kept, thumb) => resetValueOf(resetValue, thumb) ?? kept);
      values.sort((a, b) => a - b);
      value.set(values, "reset");
    } else {
      const { thumb } = dragOptionsFor(event);
      range.actions.setValue(resetValueOf(resetValue, 0) ?? NaN, thumb, "reset");
    }
  }

  /** On a touch screen a vertical scale takes no pointer events, so a tap on a label reaches the root. */
  function onRootClick({ target, currentTarget, clientX, clientY }: MouseEvent) {
    if (target !== currentTarget || value.isLocked()) return;
    for (const label of currentTarget.querySelectorAll("[data-scale-value]")) {
      const { left, right, top, bottom } = label.getBoundingClientRect();
      if (clientX <= left || clientX >= right || clientY <= top || clientY >= bottom) continue;
      const labelled = labelledValue(label) as number;
      const thumb = nearestThumb(getPositions(), labelled);
      value.set(withThumb(getPositions(), thumb, labelled, store.getProps().minGap), "pointer");
    }
  }

  return {
    range,
    onRootClick,
    track: createSizeObserver(store, (props) => hasScale(props) || !!props.isInField),
    onPointerDown: (event: PointerEvent) => drag.start(event, dragOptionsFor(event)),
    onDoubleClick,
    getEditor: createValueEditor(store),
    getLayout: createLayoutCache(LAYOUT_OPTIONS, computeLayout),
  };
}
