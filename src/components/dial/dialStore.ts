import type { MouseEvent, PointerEvent } from "react";
import { createValueEditor } from "../../core/editor/valueEditor.js";
import { surfaceOf } from "../../core/input/surface.js";
import type { FormatNumber } from "../../core/numbers/formatQuantity.js";
import { RANGE_LAYOUT_OPTIONS } from "../../core/range/options.js";
import { isOnEditableReadout, labelledValue } from "../../core/range/pressTarget.js";
import { resolveRange } from "../../core/range/range.js";
import { createRangeStore, type RangeProps } from "../../core/range/rangeStore.js";
import { createLayoutCache } from "../../core/scale/layoutCache.js";
import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import { createSizeObserver } from "../../core/scale/sizeObserver.js";
import { resetValueOf } from "../../core/value/values.js";
import type { Store } from "../../shared/store.js";
import { dragOnDial } from "./dragTarget.js";
import { defaultSize, dialLayout, hasDetail } from "./geometry.js";
import {
  DIAL_SHAPE_OPTIONS,
  type DialLayout,
  type DialOptions,
  type DialShapeOptions,
} from "./types.js";

export type DialStoreProps = RangeProps & Omit<DialOptions, keyof RangeProps>;

const LAYOUT_OPTIONS = { ...RANGE_LAYOUT_OPTIONS, ...DIAL_SHAPE_OPTIONS };
const AXES = { circular: undefined, vertical: "y", horizontal: "x" } as const;

function assumedSize(options: DialShapeOptions): ElementSize {
  const size = defaultSize(options);
  return { width: size, height: size, fontSize: FONT_SIZE };
}

const computeLayout = (options: DialOptions, formatNumber?: FormatNumber, size?: ElementSize) =>
  dialLayout(resolveRange(options, { formatNumber }), size);

/** The state of a dial: a range store, the size and layout of its picture, and its typing field. */
export function createDialStore(store: Store<DialStoreProps>) {
  const range = createRangeStore(store);
  const face = createSizeObserver(store, hasDetail, assumedSize);

  /** The surface of the picture, unless the event is beside it, such as on the label. */
  function surfaceUnder(event: MouseEvent) {
    const element = face.getElement();
    const surface = surfaceOf(element ?? event.currentTarget);
    const { x, y } = surface.pointAt(event);
    const isBeside =
      element && !element.contains(event.target as Node) && (x < 0 || x > 1 || y < 0 || y > 1);
    const isOnText = isOnEditableReadout(event.target) || labelledValue(event.target) !== undefined;
    return isBeside && !isOnText ? undefined : surface;
  }

  function onPointerDown(event: PointerEvent, layout: DialLayout) {
    const surface = surfaceUnder(event);
    if (!surface) return;
    const props = store.getProps();
    const [value = 0] = range.value.getBase();
    range.drag.start(event, {
      thumb: 0,
      surface,
      axis: AXES[props.dragMode ?? "circular"],
      isClickable: isOnEditableReadout(event.target),
      getTarget: dragOnDial(props, layout, value, labelledValue(event.target)),
    });
  }

  function onDoubleClick() {
    const resetValue = resetValueOf(store.getProps().resetValue, 0);
    if (resetValue === undefined || range.value.isLocked()) return;
    range.actions.setValue(resetValue, 0, "reset");
  }

  return {
    range,
    face,
    onPointerDown,
    onDoubleClick,
    getEditor: createValueEditor(store),
    getLayout: createLayoutCache(LAYOUT_OPTIONS, computeLayout),
  };
}
