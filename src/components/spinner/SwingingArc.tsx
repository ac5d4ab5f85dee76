"use client";

import { useId, useRef } from "react";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { silenceSwing } from "./silentSwing.js";
import type { SpinnerFace } from "./SpinnerFace.js";

/** The upper half, and the lower left quarter but for its last 5 degrees, however thick the line. */
const TAIL_CLIP_PATH = "M0 0L-87 999H-999V-999H999V0Z";

/** A half ring that ends at the top, seen through a window on the right half of the spinner. */
function Half({ face }: { face: SpinnerFace }) {
  const id = useId();
  return (
    <span className="knurl-spinner-half">
      <svg {...face.svgProps}>
        {/* Cuts the round end off its tail, which would show at the far end of the window. */}
        <clipPath id={id}>
          <path d={TAIL_CLIP_PATH} />
        </clipPath>
        <g clipPath={`url(#${id})`}>{face.drawArc(180, "rotate(90)")}</g>
      </svg>
    </span>
  );
}

/**
 * An arc that grows and shrinks by rotation alone, which the compositor can do with no help. Two
 * mirrored halves turn out from its middle, and the pair turns as far, to keep its start in place.
 */
export function SwingingArc({ face, velocity }: { face: SpinnerFace; velocity: number }) {
  const ref = useRef<HTMLSpanElement>(null);
  // Each change of velocity hands the swing back to CSS, which has the new timing.
  useClientLayoutEffect(() => silenceSwing(ref.current as HTMLElement), [velocity]);
  return (
    <span className="knurl-spinner-swing" ref={ref}>
      <Half face={face} />
      <Half face={face} />
    </span>
  );
}
