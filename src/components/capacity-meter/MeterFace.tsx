import type { ReactNode, SVGProps } from "react";
import { severities } from "../../core/meter/severity.js";
import { lineBetween, pointAt } from "../../core/scale/straightPoints.js";
import { itemState, renderOverlay, renderPart, type SvgPartProps } from "../../shared/parts.js";
import { accent, danger, surface, text, tick, track } from "../../theme/paints.js";
import { StaticLayer } from "../common/StaticLayer.js";
import { arrowAt, scaleLabelProps, tickProps } from "../common/StraightFace.js";
import { targetPaint } from "../common/targetPaint.js";
import type { CapacityMeterParts, MeterPartState } from "./parts.js";
import { BAR_WIDTH, BREADTH, overflowShapes, peakLine, share, stretch } from "./shapes.js";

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
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: CapacityMeterParts;
}

interface Extras {
  /** The static layout. It keeps its identity until the range or the size changes. */
  scale: object;
  svgProps: SVGProps<SVGSVGElement>;
  probe?: ReactNode;
  /** A painter shows and hides the overflow, so it is always rendered. */
  isPainted?: boolean;
  /** In px. On a page, the stylesheet sets this from the theme, and moves the scale to suit. */
  breadth?: number;
}

/** In px. */
const TICK_LENGTH = { minor: 3, major: 5 };

const named = (name: string) => `knurl-capacity-meter-${name}`;

function ticks(meter: MeterPartState, parts: CapacityMeterParts, breadth: number) {
  const { vertical } = meter;
  const behind = {
    className: named("scale"),
    fill: "none",
    ...stretch(vertical, 0, 1, share(BREADTH, 30)),
  };
  return (
    <>
      {renderPart("rect", parts.scale, behind, meter)}
      {meter.ticks.map((one, index) => {
        const line = tickProps(
          vertical,
          one.fraction,
          breadth,
          breadth + (one.label ? TICK_LENGTH.major : TICK_LENGTH.minor),
        );
        return renderPart(
          "line",
          parts.tick,
          { className: named("tick"), ...line },
          itemState(parts.tick, meter, { tick: one }),
          index,
        );
      })}
      {meter.labels.map((label, index) => {
        const name = label.isMark ? "mark" : "tick-label";
        const props = scaleLabelProps(meter, label, breadth + (vertical ? 8 : 4), 0);
        return (
          <g key={index}>
            {renderPart(
              "text",
              parts[name],
              { className: named(name), ...props },
              itemState(parts[name], meter, { label }),
            )}
          </g>
        );
      })}
    </>
  );
}

/** A band along the bar for each zone. */
function zones(meter: MeterPartState, parts: CapacityMeterParts) {
  const thicknesses = severities(meter.bands).map((severity) => Math.max(1, 3 * severity));
  return meter.bands.map((band, index) => {
    const across = share(11, 11 + (thicknesses[index] as number));
    const props = {
      className: named("zone"),
      fill: band.zone.color ?? tick,
      ...stretch(meter.vertical, band.from, band.to, across),
    };
    return renderPart("rect", parts.zone, props, itemState(parts.zone, meter, band), index);
  });
}

function overflow(meter: MeterPartState, parts: CapacityMeterParts, fill: string, breadth: number) {
  const shapes = overflowShapes(meter, meter.capacityFraction, meter.vertical);
  // Stripes tell the overflow apart without colour. A dashed line needs no pattern, and so no id.
  const stripes = {
    className: named("stripes"),
    ...shapes.stripes,
    stroke: surface,
    strokeWidth: (BAR_WIDTH * breadth) / BREADTH,
    strokeDasharray: "0 3 1.5 0",
  };
  return (
    <>
      {renderPart(
        "rect",
        parts.overflow,
        { className: named("overflow"), fill, rx: 2, ...shapes.bar },
        meter,
      )}
      {renderPart("line", parts.stripes, stripes, meter)}
    </>
  );
}

/** An arrowhead over an end of the bar, which points on past it. */
function cue({ vertical, offScale }: MeterPartState): SvgPartProps {
  const inward = (offScale === "above") === vertical ? 8 : -8;
  const points = vertical ? `0,0 -6,${inward} 6,${inward}` : `0,0 ${inward},-6 ${inward},6`;
  return {
    className: named("cue"),
    ...pointAt(vertical, offScale === "above" ? 1 : 0, "50%"),
    overflow: "visible",
    fill: text,
    stroke: surface,
    children: <polygon points={points} />,
  };
}

/** The meter's picture. It is a plain function, which spares React a component for every meter. */
export function meterFace(
  meter: MeterPartState,
  { color = accent, overflowColor = danger, parts = {} }: MeterLookProps,
  { scale, svgProps, probe, isPainted, breadth = BREADTH }: Extras,
) {
  const { vertical, capacityFraction, peakFraction, target } = meter;
  const paint = (fresh: string) => (meter.stale ? tick : fresh);
  const line = (name: "limit" | "peak", place: SvgPartProps) =>
    renderPart(
      "line",
      parts[name],
      { className: named(name), stroke: text, strokeWidth: 2, ...place },
      meter,
    );

  return (
    <svg
      width={vertical ? BREADTH : "100%"}
      height={vertical ? "100%" : BREADTH}
      aria-hidden
      {...svgProps}
    >
      {probe}
      {meter.bands.length + meter.ticks.length > 0 && (
        <StaticLayer
          inputs={[
            scale,
            meter.bands,
            parts.zone,
            parts.scale,
            parts.tick,
            parts.mark,
            parts["tick-label"],
          ]}
          render={() => (
            <>
              {zones(meter, parts)}
              {meter.ticks.length > 0 && ticks(meter, parts, breadth)}
            </>
          )}
        />
      )}
      {renderPart(
        "rect",
        parts.track,
        { className: named("track"), fill: track, rx: 2, ...stretch(vertical, 0, 1) },
        meter,
      )}
      {meter.segments.map((segment, index) => {
        const fill = paint(segment.zone?.color ?? color);
        const props = {
          className: named("fill"),
          fill,
          rx: 2,
          ...stretch(vertical, segment.from, segment.to),
        };
        return renderPart("rect", parts.fill, props, itemState(parts.fill, meter, segment), index);
      })}
      {capacityFraction < 1 ? (
        // A painter takes these children out of the DOM, so React must replace the holder to change them.
        <svg
          key={`${parts.overflow === null} ${parts.stripes === null}`}
          data-overflow-holder=""
          overflow="visible"
        >
          {(meter.over || isPainted) && overflow(meter, parts, paint(overflowColor), breadth)}
        </svg>
      ) : (
        meter.over && overflow(meter, parts, paint(overflowColor), breadth)
      )}
      {capacityFraction < 1 &&
        line("limit", lineBetween(vertical, [capacityFraction, 0], [capacityFraction, "100%"]))}
      {peakFraction !== undefined && line("peak", peakLine(vertical, peakFraction))}
      {target &&
        renderPart(
          "svg",
          parts.target,
          {
            className: named("target"),
            ...targetPaint(target),
            ...arrowAt(vertical, target.fraction, 7, -1),
          },
          meter,
        )}
      {meter.offScale && renderPart("svg", parts.cue, cue(meter), meter)}
      {renderOverlay(named("overlay"), parts.overlay, meter)}
    </svg>
  );
}
