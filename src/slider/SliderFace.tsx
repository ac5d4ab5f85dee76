import type { ReactNode, SVGProps } from "react";
import { flag } from "../shared/flag.js";
import { mergeProps } from "../shared/mergeProps.js";
import { percent } from "../shared/numbers.js";
import { accent, surface, tick, track } from "../theme/paints.js";
import { labelType, valueType } from "../theme/type.js";
import type { SliderLayout } from "./geometry.js";

interface Face extends SliderLayout {
  thumbs: {
    fraction: number;
    text: string;
    dragging?: boolean;
    props?: SVGProps<SVGCircleElement>;
  }[];
}

/** The svg is as long as the track and this many px across. Text and scales overflow it. */
export const BREADTH = 24;
export const THUMB_RADIUS = 8;
const MIDDLE = BREADTH / 2;

/** The slider's picture. Percentages make it fluid, with nothing measured and no inline style. */
export function sliderFace(
  { vertical, fill, ticks, marks, thumbs }: Face,
  { label, showValue }: { label?: string; showValue?: boolean },
  svgProps?: SVGProps<SVGSVGElement>,
  handleProps: object = {},
) {
  const at = (along: number, across: number) =>
    vertical ? { x: across, y: percent(1 - along) } : { x: percent(along), y: across };

  function bar(className: string, stroke: string, from: number, to: number) {
    const [start, end] = [at(from, MIDDLE), at(to, MIDDLE)];
    return (
      <line className={className} stroke={stroke} x1={start.x} y1={start.y} x2={end.x} y2={end.y} />
    );
  }

  function notch(along: number, index: number) {
    const [start, end] = [at(along, 22), at(along, index < ticks.length ? 26 : 28)];
    return (
      <line
        key={index}
        className="knurl-slider-tick"
        stroke={tick}
        strokeWidth={1}
        shapeRendering="crispEdges"
        x1={start.x}
        y1={start.y}
        x2={end.x}
        y2={end.y}
      />
    );
  }

  /** Text that lines up with the widget's edge at either end, and is centred between them. */
  function beside(along: number, across: number): SVGProps<SVGTextElement> {
    if (vertical) return { ...at(along, across), dy: 4 };
    const side = along === 0 ? -1 : +(along === 1);
    return {
      ...at(along, across),
      dx: side * THUMB_RADIUS,
      textAnchor: (["start", "middle", "end"] as const)[side + 1],
    };
  }
  const heading = (along: number): SVGProps<SVGTextElement> =>
    vertical
      ? { ...at(along, MIDDLE), dy: along ? -16 : 27, textAnchor: "middle" }
      : beside(along, -4);

  // For each thumb: the handle, which is the 24 px target and the focus ring, and what is seen.
  const circles: ReactNode[] = [];
  for (const { fraction, dragging, props } of thumbs) {
    const { x: cx, y: cy } = at(fraction, MIDDLE);
    const key = circles.length;
    circles.push(
      props && (
        <circle
          key={key}
          {...mergeProps(props, handleProps)}
          className="knurl-slider-handle"
          data-dragging={flag(dragging)}
          cx={cx}
          cy={cy}
          r={MIDDLE}
          fill="none"
        />
      ),
      <circle
        key={key + 1}
        className="knurl-slider-thumb"
        cx={cx}
        cy={cy}
        r={THUMB_RADIUS - 1}
        fill={surface}
        stroke={accent}
        strokeWidth={2}
      />,
    );
  }

  return (
    <svg
      width={vertical ? BREADTH : "100%"}
      height={vertical ? "100%" : BREADTH}
      strokeWidth={4}
      strokeLinecap="round"
      {...svgProps}
    >
      {label && (
        <g>
          <text className="knurl-slider-label" aria-hidden {...labelType} {...heading(0)}>
            {label}
          </text>
        </g>
      )}
      {showValue && (
        <g>
          <text className="knurl-slider-value" aria-hidden {...valueType} {...heading(1)}>
            {thumbs.map((thumb) => thumb.text).join(" – ")}
          </text>
        </g>
      )}
      {/* Even an empty list costs React a node. */}
      {ticks.length + marks.length > 0 &&
        [...ticks, ...marks.map((mark) => mark.fraction)].map(notch)}
      {marks.length > 0 &&
        marks.map((mark, index) => (
          <g key={index}>
            <text
              className="knurl-slider-mark"
              aria-hidden
              {...labelType}
              fontSize={11}
              {...beside(mark.fraction, vertical ? 32 : 41)}
            >
              {mark.label}
            </text>
          </g>
        ))}
      {bar("knurl-slider-track", track, 0, 1)}
      {bar("knurl-slider-fill", accent, ...fill)}
      {circles}
    </svg>
  );
}
