import type { Ref } from "react";
import { percent } from "../shared/numbers.js";
import { accent, danger, surface, text, tick, track } from "../theme/paints.js";
import { labelType, valueType } from "../theme/type.js";
import type { MeterLayout } from "./geometry.js";

export interface MeterLookProps {
  /**
   * The CSS colour of the bar up to the capacity, or up to the first zone.
   * @default the theme's accent
   */
  color?: string;
  /**
   * The CSS colour of the bar above the capacity.
   * @default the theme's danger colour
   */
  overflowColor?: string;
  /**
   * Shows the formatted value above the bar.
   * @default false
   */
  showValue?: boolean;
}

// In px.
const BAR = 30;
const SCALE = 20;
const HEADING = 20;

/** The meter's picture. It is a plain function, which spares React a component for every meter. */
export function meterFace(
  layout: MeterLayout,
  { label, showValue, color = accent, overflowColor = danger }: MeterLookProps & { label?: string },
  ref?: Ref<SVGSVGElement>,
) {
  const { segments, ticks, fraction, capacityFraction: capacity, over } = layout;
  const top = label || showValue ? HEADING : 0;
  // Setting attributes is most of what a meter costs, so those that would be 0 are left out.
  const bar = (className: string, fill: string, from: number, to: number, key?: number) => (
    <rect
      key={key}
      className={className}
      fill={fill}
      x={from ? percent(from) : undefined}
      y={top || undefined}
      width={percent(to - from)}
      height={BAR}
      rx={2}
    />
  );
  const upright = (at: number, length: number) => ({
    x1: percent(at),
    x2: percent(at),
    y1: top,
    y2: top + length,
    shapeRendering: "crispEdges",
  });
  const stripes = top + (ticks.length ? SCALE : 0);
  const stripesMiddle = (stripes + top + BAR) / 2;

  return (
    <svg ref={ref} width="100%" height={top + BAR} aria-hidden>
      {label && (
        <g>
          <text className="knurl-capacity-meter-label" {...labelType} y={12}>
            {label}
          </text>
        </g>
      )}
      {showValue && (
        <g>
          <text
            className="knurl-capacity-meter-value"
            {...valueType}
            x="100%"
            y={12}
            textAnchor="end"
          >
            {layout.text}
          </text>
        </g>
      )}
      {bar("knurl-capacity-meter-track", track, 0, 1)}
      {segments.map(({ from, to, zone }, index) =>
        bar("knurl-capacity-meter-fill", zone?.color ?? color, from, to, index),
      )}
      {over && (
        <>
          {bar("knurl-capacity-meter-overflow", overflowColor, capacity, fraction)}
          {/* Stripes tell the overflow apart without colour. A dashed line needs no pattern, and so no id. */}
          <line
            className="knurl-capacity-meter-stripes"
            x1={percent(capacity)}
            x2={percent(fraction)}
            y1={stripesMiddle}
            y2={stripesMiddle}
            stroke={surface}
            strokeWidth={top + BAR - stripes}
            strokeDasharray="0 4 2 0"
          />
        </>
      )}
      {/* A veil over the fill keeps the labels legible on any colour. */}
      {ticks.length > 0 && (
        <rect
          className="knurl-capacity-meter-scale"
          y={top}
          width="100%"
          height={SCALE}
          fill={surface}
          opacity={0.7}
        />
      )}
      {ticks.length > 0 &&
        ticks.map((one, index) => (
          <g key={index}>
            <line
              className="knurl-capacity-meter-tick"
              stroke={tick}
              {...upright(one.fraction, 4)}
            />
            {one.label && (
              <text
                className="knurl-capacity-meter-tick-label"
                {...labelType}
                fill={text}
                fontSize={11}
                x={percent(one.fraction)}
                y={top + 16}
                textAnchor="middle"
              >
                {one.label}
              </text>
            )}
          </g>
        ))}
      {capacity < 1 && (
        <line
          className="knurl-capacity-meter-limit"
          stroke={text}
          {...upright(capacity, BAR)}
          y1={stripes}
        />
      )}
    </svg>
  );
}
