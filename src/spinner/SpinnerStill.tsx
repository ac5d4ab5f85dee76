import { spinnerGeometry } from "./geometry.js";
import { spinnerMessages } from "./messages.js";
import type { SpinnerProps } from "./Spinner.js";
import { ringProps } from "./SpinnerRing.js";

/** A spinner at rest, drawn with no hook and no stylesheet. */
export function SpinnerStill(props: SpinnerProps) {
  const geometry = spinnerGeometry(props);
  const { size, side, corner } = geometry;
  const { children, ...ring } = ringProps(props, geometry);
  const label = props.label ?? spinnerMessages.loading;
  return (
    <svg {...ring} width={size} height={size} role="img" aria-label={label}>
      {props.background && (
        <rect
          x={-side / 2}
          y={-side / 2}
          width={side}
          height={side}
          rx={(Math.max(corner, 0) * side) / size}
          fill={props.background}
        />
      )}
      {children}
    </svg>
  );
}
