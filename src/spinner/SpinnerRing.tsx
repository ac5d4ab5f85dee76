import { accent, track } from "../theme/paints.js";
import { RADIUS, type SpinnerGeometry } from "./geometry.js";
import type { SpinnerProps } from "./Spinner.js";

/** The attributes and content of the `svg` that both the live spinner and its still draw. */
export function ringProps(
  { lineColor = accent, direction }: SpinnerProps,
  { side, strokeWidth, percent }: SpinnerGeometry,
) {
  const isMirrored = percent && direction === "counterclockwise";
  return {
    viewBox: `${-side / 2} ${-side / 2} ${side} ${side}`,
    fill: "none",
    strokeWidth,
    children: (
      <>
        {percent !== undefined && <circle r={RADIUS} stroke={track} />}
        {percent !== 0 && (
          <circle
            r={RADIUS}
            stroke={lineColor}
            strokeLinecap="round"
            strokeDasharray={`${(percent ?? 25) * 3.6} 361`}
            transform={isMirrored ? "rotate(-90) scale(1 -1)" : "rotate(-90)"}
          />
        )}
      </>
    ),
  };
}
