import { Fragment, type SVGProps } from "react";
import { flag } from "../shared/flag.js";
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
) {
  const at = (along: number, across: number) =>
    vertical ? { x: across, y: percent(1 - along) } : { x: percent(along), y: across };

  function line(from: ReturnType<typeof at>, to: ReturnType<typeof at>) {
    return { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
  }
  const bar = (from: number, to: number) => line(at(from, MIDDLE), at(to, MIDDLE));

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
      {[...ticks, ...marks.map((mark) => mark.fraction)].map((along, index) => (
        <line
          key={index}
          className="knurl-slider-tick"
          stroke={tick}
          strokeWidth={1}
          shapeRendering="crispEdges"
          {...line(at(along, 22), at(along, index < ticks.length ? 26 : 28))}
        />
      ))}
      {marks.map((mark, index) => (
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
      <line className="knurl-slider-track" stroke={track} {...bar(0, 1)} />
      <line className="knurl-slider-fill" stroke={accent} {...bar(...fill)} />
      {thumbs.map(({ fraction, dragging, props }, index) => {
        const { x: cx, y: cy } = at(fraction, MIDDLE);
        return (
          <Fragment key={index}>
            {/* The handle is the 24 px target and the focus ring; the thumb is what is seen. */}
            {props && (
              <circle
                className="knurl-slider-handle"
                data-dragging={flag(dragging)}
                cx={cx}
                cy={cy}
                r={MIDDLE}
                fill="none"
                {...props}
              />
            )}
            <circle
              className="knurl-slider-thumb"
              cx={cx}
              cy={cy}
              r={THUMB_RADIUS - 1}
              fill={surface}
              stroke={accent}
              strokeWidth={2}
            />
          </Fragment>
        );
      })}
    </svg>
  );
}
