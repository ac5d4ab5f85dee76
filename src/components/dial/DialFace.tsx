import type { ReactNode, SVGProps } from "react";
import { arcPath, arrowPath, pointOnRing, rayPath } from "../../core/scale/ring.js";
import { roundCoordinate } from "../../shared/numbers.js";
import { renderOverlay, renderPart } from "../../shared/parts.js";
import { accent, border, mutedText, surface, text, tick, track } from "../../theme/paints.js";
import { BASELINE_DROP, renderRingLabels } from "../common/ringLabels.js";
import { StaticLayer } from "../common/StaticLayer.js";
import type { StaticDialLayout } from "./geometry.js";
import type { DialParts, DialState } from "./parts.js";

interface Extras {
  /** The static layout. It keeps its identity until the range or the size changes. */
  layout: StaticDialLayout;
  svgProps: SVGProps<SVGSVGElement>;
  editableProps?: object;
  probe?: ReactNode;
  isPending?: boolean;
}

function notches(dial: DialState, parts: DialParts) {
  const { radius, trackWidth } = dial;
  const d = dial.notches
    .map(({ angle, major }) =>
      rayPath(radius + trackWidth * 1.1, radius + trackWidth * (major ? 2.35 : 1.6), angle),
    )
    .join("");
  return renderPart(
    "path",
    parts.notches,
    { className: "knurl-dial-notches", stroke: tick, d },
    dial,
  );
}

/** A ring on the end of the value arc. */
function pendingMark(dial: DialState, parts: DialParts, angle: number) {
  const { x, y } = pointOnRing(dial.radius, angle);
  const props = {
    className: "knurl-dial-pending",
    cx: roundCoordinate(x),
    cy: roundCoordinate(y),
    r: dial.trackWidth * 0.75 + 0.5,
    fill: surface,
    stroke: accent,
    strokeWidth: 1.5,
  };
  return renderPart("circle", parts.pending, props, dial);
}

/** The turn that a multi-turn pot is on, in the gap at the bottom of its track. */
function turnCounter(dial: DialState, parts: DialParts) {
  if (!dial.turn) return undefined;
  const fontSize = roundCoordinate(Math.min(dial.labelSize, dial.radius / 3.6));
  const props = {
    className: "knurl-dial-turn",
    fill: mutedText,
    fontSize,
    y: roundCoordinate(dial.knobRadius + 3 + fontSize * 0.85),
    children: dial.turn.text,
  };
  return renderPart("text", parts.turn, props, dial);
}

/** The dial's picture. It is a plain function, which spares React a component for every dial. */
export function dialFace(
  dial: DialState,
  parts: DialParts,
  { layout, svgProps, editableProps, probe, isPending }: Extras,
) {
  const { size, startAngle, sweep, travel, angle, radius, trackWidth, knobRadius, reading } = dial;
  const { viewHeight } = layout.picture;
  const arc = (name: "track" | "fill", stroke: string, from: number, to: number) =>
    renderPart(
      "path",
      parts[name],
      {
        className: `knurl-dial-${name}`,
        stroke,
        strokeWidth: trackWidth,
        d: arcPath(radius, from, to),
      },
      dial,
    );
  const arcAngle = dial.turn?.arcAngle ?? angle;
  const knob = {
    className: "knurl-dial-knob",
    stroke: border,
    fill: surface,
    r: roundCoordinate(knobRadius),
  };
  // The pointer reaches the arc, so that the two look like one hand however short a readout makes it.
  // On a multi-turn pot they move apart, so the pointer stays on the knob.
  const pointerEnd = dial.turn ? knobRadius - 1 : radius + trackWidth / 8;
  const pointer = {
    className: "knurl-dial-pointer",
    stroke: text,
    strokeWidth: Math.max(2, trackWidth * 0.75),
    d: rayPath(Math.min(dial.pointerRadius + trackWidth / 2, pointerEnd - 2), pointerEnd, angle),
  };

  return (
    <svg
      viewBox={`${-size / 2} ${-viewHeight / 2} ${size} ${viewHeight}`}
      fill="none"
      strokeLinecap="round"
      textAnchor="middle"
      aria-hidden
      {...svgProps}
    >
      {probe}
      <StaticLayer
        inputs={[layout, parts.notches, parts.mark, parts["tick-label"], parts.track]}
        render={() => (
          <>
            {dial.notches.length > 0 && notches(dial, parts)}
            {dial.labels.length > 0 && renderRingLabels("knurl-dial", dial, parts)}
            {arc("track", track, startAngle, startAngle + sweep)}
          </>
        )}
      />
      {arc("fill", accent, dial.originAngle, arcAngle)}
      {renderPart("circle", parts.knob, knob, dial)}
      {reading &&
        renderPart(
          "path",
          parts.reading,
          {
            className: "knurl-dial-reading",
            fill: text,
            d: arrowPath(
              radius - trackWidth / 2,
              radius - trackWidth * 2.4,
              startAngle + reading.fraction * travel,
            ),
          },
          dial,
        )}
      {renderPart("path", parts.pointer, pointer, dial)}
      {isPending && pendingMark(dial, parts, arcAngle)}
      {turnCounter(dial, parts)}
      {dial.readoutSize !== undefined &&
        renderPart(
          "text",
          parts.value,
          {
            className: "knurl-dial-value",
            fill: text,
            fontWeight: 600,
            fontSize: dial.readoutSize,
            y: `${BASELINE_DROP}em`,
            children: dial.text,
            ...editableProps,
          },
          dial,
        )}
      {renderOverlay("knurl-dial-overlay", parts.overlay, dial)}
    </svg>
  );
}
