import { Dial, Slider } from "knurl";

export const Knob = () => (
  <Dial
    label="Cutoff"
    parts={{
      track: null,
      fill: { className: "stroke-amber-500" },
      pointer: (props, { angle, knobRadius }) => (
        <circle cy={6 - knobRadius} r={3} fill={props.stroke} transform={`rotate(${angle})`} />
      ),
    }}
  />
);

export const WithBubble = () => (
  <Slider
    aria-label="Level"
    parts={{
      overlay: (props, { thumbs, text, dragging }) =>
        dragging && (
          <g {...props}>
            <text x={`${(thumbs[0]?.fraction ?? 0) * 100}%`} y={-2} textAnchor="middle">
              {text}
            </text>
          </g>
        ),
    }}
  />
);
