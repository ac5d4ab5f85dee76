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
import { resetValueOf } from "../../core/value/values.js";
import type { Store } from "../../shared/store.js";
import { dragOnSlider } from "./dragTarget.js";
import { hasScale, sliderLayout } from "./geometry.js";
import { SLIDER_SHAPE_OPTIONS, type SliderOptions, type SliderShapeOptions } from "./types.js";

export type SliderStoreProps = RangeProps & Omit<SliderOptions, keyof RangeProps>;

const LAYOUT_OPTIONS = { ...RANGE_LAYOUT_OPTIONS, ...SLIDER_SHAPE_OPTIONS };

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
    const options = dragOnSlider(props, {
      point: { ...surface.pointAt(event), shiftKey: event.shiftKey },
      vertical,
      mirrored: getComputedStyle(event.currentTarget).direction === "rtl",
      positions: getPositions(),
      labelled: labelledValue(event.target),
      draggableRange: props.draggableRange,
    });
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

  return {
    range,
    track: createSizeObserver(store, hasScale),
    onPointerDown: (event: PointerEvent) => drag.start(event, dragOptionsFor(event)),
    onDoubleClick,
    getEditor: createValueEditor(store),
    getLayout: createLayoutCache(LAYOUT_OPTIONS, computeLayout),
  };
}
