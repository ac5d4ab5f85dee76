import { clamp, roundCoordinate } from "../shared/numbers.js";
import { accent, border, surface, text, tick, track } from "../theme/paints.js";
import { labelType, valueType } from "../theme/type.js";
import type { DialLayout } from "./geometry.js";
import { arcPath, rayPath } from "./paths.js";

/** The room for a label under the square, in px. dial.css makes way for it. */
const LABEL_HEIGHT = 20;

/** The dial's picture. It is a plain function, which spares React a component for every dial. */
export function dialFace(
  layout: DialLayout,
  label: string | undefined,
  readout: string | undefined,
) {
  const { size, startAngle, sweep, angle, originAngle, notches } = layout;
  const centre = size / 2;
  // The width of the track. Every other measure follows from it.
  const unit = clamp(Math.round(size / 24), 2, 6);
  const radius = Math.max(1, centre - unit * (notches.length ? 2.75 : 0.75));
  const knob = Math.max(1, radius - unit * 1.5);
  const pointerEnd = knob - unit;
  const pointerStart = readout ? pointerEnd - unit * 0.75 : knob * 0.35;
  // The largest size at which the text, at about 0.6 em a character, clears the pointer.
  const fontSize =
    readout &&
    roundCoordinate(clamp((pointerStart * 2.9) / readout.length, 8, Math.max(8, knob * 0.5)));

  return (
    <svg
      width={size}
      height={size + (label ? LABEL_HEIGHT : 0)}
      fill="none"
      strokeLinecap="round"
      aria-hidden
    >
      {notches.length > 0 && (
        <path
          className="knurl-dial-notches"
          stroke={tick}
          strokeLinecap="butt"
          d={notches
            .map((notch) =>
              rayPath(
                size,
                centre - unit * 1.5,
                centre - (notch.major ? 0 : unit * 0.75),
                notch.angle,
              ),
            )
            .join("")}
        />
      )}
      <path
        className="knurl-dial-track"
        stroke={track}
        strokeWidth={unit}
        d={arcPath(size, radius, startAngle, startAngle + sweep)}
      />
      <path
        className="knurl-dial-fill"
        stroke={accent}
        strokeWidth={unit}
        d={arcPath(size, radius, originAngle, angle)}
      />
      <circle
        className="knurl-dial-knob"
        cx={centre}
        cy={centre}
        r={knob}
        fill={surface}
        stroke={border}
      />
      <path
        className="knurl-dial-pointer"
        stroke={text}
        strokeWidth={2}
        d={rayPath(size, pointerStart, pointerEnd, angle)}
      />
      {readout && (
        <text
          className="knurl-dial-value"
          {...valueType}
          fontSize={fontSize}
          x={centre}
          y={centre}
          dy="0.35em"
          textAnchor="middle"
        >
          {readout}
        </text>
      )}
      {label && (
        <text
          className="knurl-dial-label"
          {...labelType}
          x={centre}
          y={size + 15}
          textAnchor="middle"
        >
          {label}
        </text>
      )}
    </svg>
  );
}
