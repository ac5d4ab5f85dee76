import type { ReactNode, SVGProps } from "react";
import { severities } from "../../core/meter/severity.js";
import type { Measurement } from "../../core/meter/types.js";
import { arcPath, arrowPath, pointOnRing, rayPath } from "../../core/scale/ring.js";
import { roundCoordinate } from "../../shared/numbers.js";
import { itemState, renderOverlay, renderPart, type SvgPartProps } from "../../shared/parts.js";
import { accent, danger, mutedText, surface, text, tick, track } from "../../theme/paints.js";
import { BASELINE_DROP, renderRingLabels } from "../common/ringLabels.js";
import { StaticLayer } from "../common/StaticLayer.js";
import { targetPaint } from "../common/targetPaint.js";
import { OUTER_RADIUS, TICK_LENGTH } from "./geometry.js";
import type { GaugeParts, GaugePartState } from "./parts.js";
import { angleAt, dashOf, peakPath, turnOf } from "./shapes.js";
import type { GaugeShapeOptions } from "./types.js";

export interface GaugeLookProps {
  /**
   * The CSS colour of the arc, while the value is in no zone.
   * @default the theme's accent
   */
  color?: string;
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: GaugeParts;
}

interface Extras {
  /** The static layout. It keeps its identity until the range or the size changes. */
  scale: object;
  svgProps: SVGProps<SVGSVGElement>;
  probe?: ReactNode;
  glides?: boolean;
}

type Shape = "track" | "fill" | "ticks" | "peak" | "target" | "cue";

/** A band outside the track for each zone. */
function zones(gauge: GaugePartState, parts: GaugeParts) {
  const inner = gauge.radius + gauge.trackWidth / 2 + 2;
  const widths = severities(gauge.bands).map((severity) => 1.5 + 3.5 * severity);
  return gauge.bands.map((band, index) => {
    const width = widths[index] as number;
    const props = {
      className: "knurl-gauge-zone",
      stroke: band.zone.color ?? tick,
      strokeWidth: roundCoordinate(width),
      d: arcPath(inner + width / 2, angleAt(gauge, band.from), angleAt(gauge, band.to)),
    };
    return renderPart("path", parts.zone, props, itemState(parts.zone, gauge, band), index);
  });
}

function ticksPath({ ticks, radius, trackWidth }: GaugePartState): string {
  const outer = radius - trackWidth / 2 - TICK_LENGTH.gap;
  return ticks
    .map(({ angle, major }) =>
      rayPath(outer, outer - (major ? TICK_LENGTH.major : TICK_LENGTH.minor), angle),
    )
    .join("");
}

function needlePath({ radius, needleRadius, pixel }: GaugePartState): string {
  const [tip, base] = [Math.max(0.7, pixel / 2), Math.max(2.4, pixel * 1.25)].map(roundCoordinate);
  const [from, to] = [-needleRadius, -radius].map(roundCoordinate);
  return `M-${base} ${from}L-${tip} ${to}H${tip}L${base} ${from}Z`;
}

/**
 * WebKit glides a style, but not an attribute. It would take the first style for a move from the top,
 * so the needle that has one is a new element.
 */
function needle(gauge: GaugePartState, parts: GaugeParts, fill: string, glides: boolean) {
  const props = {
    className: "knurl-gauge-needle",
    fill,
    d: needlePath(gauge),
    transform: turnOf(gauge, gauge.fraction),
    style: glides ? { transform: `rotate(${roundCoordinate(gauge.angle)}deg)` } : undefined,
  };
  return renderPart("path", parts.needle, props, gauge, glides ? "gliding" : "fixed");
}

/** An arrowhead that points at an end of the track. It stays on the track, clear of the readout. */
function cuePath(gauge: GaugePartState): string {
  const [end, onward] =
    gauge.offScale === "above" ? [angleAt(gauge, 1), 1] : [gauge.startAngle, -1];
  const half = Math.max(7, 4 * gauge.pixel);
  const corners = [
    pointOnRing(gauge.radius - half, end - onward * 8),
    pointOnRing(gauge.radius + half, end - onward * 8),
    pointOnRing(gauge.radius, end),
  ];
  return `M${corners.map(({ x, y }) => `${roundCoordinate(x)} ${roundCoordinate(y)}`).join(" ")}Z`;
}

export const fillColor = ({ stale, zone }: Measurement, color = accent): string =>
  stale ? tick : (zone?.color ?? color);

/** The gauge's picture. It is a plain function, which spares React a component for every gauge. */
export function gaugeFace(
  gauge: GaugePartState,
  { color, parts = {}, wrapping }: GaugeLookProps & GaugeShapeOptions,
  { scale, svgProps, probe, glides = false }: Extras,
) {
  const { viewBox, radius, trackWidth, hasData, stale, peakFraction, target, readout } = gauge;
  const shape = (name: Shape, props: SvgPartProps) =>
    renderPart("path", parts[name], { className: `knurl-gauge-${name}`, ...props }, gauge);
  const arc = {
    strokeWidth: roundCoordinate(trackWidth),
    d: arcPath(radius, gauge.startAngle, angleAt(gauge, 1)),
  };
  const outer = radius + trackWidth / 2;
  const hairline = roundCoordinate(Math.max(gauge.pixel, 0.6));
  const ink = stale ? tick : text;
  const hasNeedle = gauge.variant === "needle";
  // A heading is not an amount, so a compass with a needle has no fill.
  const hasFill = !(wrapping && hasNeedle);

  return (
    <svg
      viewBox={`${viewBox.x} ${viewBox.y} ${viewBox.width} ${viewBox.height}`}
      fill="none"
      textAnchor="middle"
      aria-hidden
      {...svgProps}
    >
      {probe}
      <StaticLayer
        inputs={[scale, gauge.bands, parts.zone, parts.track]}
        render={() => (
          <>
            {gauge.bands.length > 0 && zones(gauge, parts)}
            {shape("track", { stroke: track, ...arc })}
          </>
        )}
      />
      {hasData &&
        hasFill &&
        shape("fill", {
          stroke: fillColor(gauge, color),
          strokeDasharray: dashOf(gauge, gauge.fraction),
          ...arc,
        })}
      {gauge.ticks.length > 0 && (
        <StaticLayer
          inputs={[scale, gauge.labels, parts.ticks, parts.mark, parts["tick-label"]]}
          render={() => (
            <>
              {shape("ticks", { stroke: tick, strokeWidth: hairline, d: ticksPath(gauge) })}
              {renderRingLabels("knurl-gauge", gauge, parts)}
            </>
          )}
        />
      )}
      {peakFraction !== undefined &&
        shape("peak", {
          stroke: ink,
          strokeWidth: 2 * hairline,
          d: peakPath(gauge, peakFraction),
        })}
      {target &&
        shape("target", {
          ...targetPaint(target),
          strokeWidth: target.offScale ? hairline : hairline / 2,
          d: arrowPath(outer - 1, OUTER_RADIUS, angleAt(gauge, target.fraction)),
        })}
      {gauge.offScale &&
        shape("cue", {
          fill: stale ? tick : danger,
          stroke: surface,
          strokeWidth: hairline,
          d: cuePath(gauge),
        })}
      {hasNeedle && hasData && needle(gauge, parts, ink, glides)}
      {hasNeedle &&
        gauge.needleRadius === 0 &&
        renderPart(
          "circle",
          parts.hub,
          {
            className: "knurl-gauge-hub",
            r: 5.5,
            fill: surface,
            stroke: hasData ? ink : tick,
            strokeWidth: 3,
          },
          gauge,
        )}
      {readout &&
        renderPart(
          "text",
          parts.value,
          {
            className: "knurl-gauge-value",
            fill: stale ? mutedText : text,
            fontWeight: 600,
            fontSize: Math.ceil(readout.size * 100) / 100,
            y: roundCoordinate(readout.y + readout.size * BASELINE_DROP),
            children: gauge.text,
          },
          gauge,
        )}
      {renderOverlay("knurl-gauge-overlay", parts.overlay, gauge)}
    </svg>
  );
}
