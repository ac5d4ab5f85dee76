"use client";

import type { Localization } from "../../core/messages/localization.js";
import type { RangeMessages } from "../../core/messages/range.js";
import { resolveRange } from "../../core/range/range.js";
import { useRange } from "../../core/range/useRangeControl.js";
import { checkProps } from "../../shared/propTypes.js";
import { useStore } from "../../shared/useStore.js";
import { createDialStore, type DialStoreProps } from "./dialStore.js";
import { handleLayout } from "./geometry.js";
import { DIAL_OPTIONS, type DialControl, type DialOptions } from "./types.js";

/** `useDial`, with the internals that the `Dial` component also needs. */
export function useDialInternal(
  options: DialOptions,
  localization: Localization<RangeMessages> = {},
) {
  const range = resolveRange(options, localization) as DialStoreProps;
  const store = useStore(createDialStore, range, [range.value, range.reading]);
  const { control } = useRange<number>(store.range, range, localization);
  const size = store.face.get(range);
  const layout = store.getLayout(options, localization.formatNumber, size);

  const handle = handleLayout(range, layout, control, size?.fontSize);
  const dial: DialControl = Object.assign(control, layout, handle, { faceRef: store.face.ref });
  dial.controlProps.onPointerDown = (event) => store.onPointerDown(event, dial);
  dial.controlProps.onDoubleClick = store.onDoubleClick;
  return { dial, range, layout, store };
}

/** `useRangeControl` on a circle: it adds angles, notches and the ways to drag a knob. */
export function useDial(options: DialOptions = {}, localization?: Localization): DialControl {
  return useDialInternal(
    checkProps(options, DIAL_OPTIONS),
    localization as Localization<RangeMessages>,
  ).dial;
}
