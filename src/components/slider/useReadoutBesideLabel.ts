import { useContext } from "react";
import { FieldContext } from "../../core/labelling/context.js";
import { isShown } from "../../core/labelling/nodes.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { THUMB_RADIUS, widestReadouts } from "./geometry.js";
import type { SliderState } from "./parts.js";
import type { SliderOptions } from "./types.js";

/** In a `Field`, a slider's readout moves up onto the label's line. This has the label leave space for it. */
export function useReadoutBesideLabel(
  slider: SliderState,
  { label, showValue }: Pick<SliderOptions, "label" | "showValue">,
  trackLength: number | undefined,
) {
  const reserveSpace = useContext(FieldContext)?.reserveLabelSpace;
  const isBeside = reserveSpace && showValue && !slider.vertical && !isShown(label);
  const samples = isBeside ? widestReadouts(slider).join("\n") : undefined;
  useClientLayoutEffect(() => {
    if (samples === undefined) return;
    reserveSpace?.({ samples, width: trackLength && trackLength + 2 * THUMB_RADIUS });
    return () => reserveSpace?.(undefined);
  }, [reserveSpace, samples, trackLength]);
}
