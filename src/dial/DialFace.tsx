import { accent, border, mutedText, surface, text, tick, track } from "../theme/paints.js";
import type { DialLayout } from "./geometry.js";
import { arcPath, rayPath } from "./paths.js";

/** The dial's picture. It is a plain function, which spares React a component for every dial. */
export function dialFace(
  { size, startAngle, sweep, angle, originAngle, notches }: DialLayout,
  label: string | undefined,
  readout: string | false | undefined,
) {
  const edge = size / 2;
  // A label takes 20 px under the square, which dial.css makes way for.
  const height = label ? size + 20 : size;
  // The width of the track, 4 px at the default size. Every other measure follows from it.
  const unit = Math.round((size / 6) ** 0.5);
  const radius = edge - unit * (notches[0] ? 2.5 : 0.5);
  const knob = radius - unit * 1.5;
  const pointer = readout ? knob - unit * 1.5 : knob / 2;

  return (
    <svg
      width={size}
      height={height}
      viewBox={`${-edge} ${-edge} ${size} ${height}`}
      fill="none"
      strokeLinecap="round"
      textAnchor="middle"
      aria-hidden
    >
      {notches[0] && (
        <path
          className="knurl-dial-notches"
          stroke={tick}
          d={notches
            .map((notch) =>
              rayPath(radius + unit * 1.1, radius + unit * (notch.major ? 2.35 : 1.6), notch.angle),
            )
            .join("")}
        />
      )}
      <path
        className="knurl-dial-track"
        stroke={track}
        strokeWidth={unit}
        d={arcPath(radius, startAngle, startAngle + sweep)}
      />
      <path
        className="knurl-dial-fill"
        stroke={accent}
        strokeWidth={unit}
        d={arcPath(radius, originAngle, angle)}
      />
      <circle className="knurl-dial-knob" stroke={border} fill={surface} r={knob} />
      <path
        className="knurl-dial-pointer"
        stroke={text}
        strokeWidth={2}
        d={rayPath(pointer, knob - unit * 0.75, angle)}
      />
      {readout && (
        // The largest size at which the text, at about 0.6 em a character, clears the pointer.
        <text
          className="knurl-dial-value"
          fill={text}
          fontWeight={600}
          fontSize={Math.round((pointer * 2.75) / Math.max(6, readout.length))}
          y="0.35em"
        >
          {readout}
        </text>
      )}
      {label && (
        <text className="knurl-dial-label" fill={mutedText} fontSize={12} y={edge + 15}>
          {label}
        </text>
      )}
    </svg>
  );
}
