import { spinnerGeometry } from "./geometry.js";
import { spinnerMessages } from "../../core/messages/spinner.js";
import type { SpinnerProps } from "./Spinner.js";
import { spinnerFace } from "./SpinnerFace.js";

/** A spinner at rest, drawn with no hook and no stylesheet. `length` is a width from its `style`. */
export function StaticSpinner(props: SpinnerProps & { length?: number }) {
  const geometry = spinnerGeometry(props);
  const { side, corner } = geometry;
  const size = props.length ?? geometry.size;
  const face = spinnerFace(props, geometry);
  const label = props.label ?? spinnerMessages.loading;
  return (
    <svg {...face.svgProps} width={size} height={size} role="img" aria-label={label}>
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
      {face.track}
      {face.drawWholeArc()}
    </svg>
  );
}
