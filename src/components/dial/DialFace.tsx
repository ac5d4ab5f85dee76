import type { ReactNode, SVGProps } from "react";
import { arcPath, arrowPath, rayPath } from "../../core/scale/ring.js";
import { roundCoordinate } from "../../shared/numbers.js";
import { itemState, renderOverlay, renderPart } from "../../shared/parts.js";
import { accent, border, mutedText, surface, text, tick, track } from "../../theme/paints.js";
import { StaticLayer } from "../common/StaticLayer.js";
import type { DialParts, DialState } from "./parts.js";

interface Extras {
  /** The static layout. It keeps its identity until the range or the size changes. */
  layout: object;
  svgProps: SVGProps<SVGSVGElement>;
  editableProps?: object;
  probe?: ReactNode;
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

function labels(dial: DialState, parts: DialParts) {
  return dial.labels.map((label, index) => {
    const name = label.isMark ? "mark" : "tick-label";
    const props = {
      className: `knurl-dial-${name}`,
      "data-scale-value": label.value,
      fill: mutedText,
      fontSize: roundCoordinate(dial.labelSize),
      x: roundCoordinate(label.box.x),
      y: roundCoordinate(label.box.y + dial.labelSize * 0.35),
      children: label.text,
    };
    return renderPart("text", parts[name], props, itemState(parts[name], dial, { label }), index);
  });
}

/** The dial's picture. It is a plain function, which spares React a component for every dial. */
export function dialFace(
  dial: DialState,
  parts: DialParts,
  { layout, svgProps, editableProps, probe }: Extras,
) {
  const { size, startAngle, sweep, travel, angle, radius, trackWidth, knobRadius, reading } = dial;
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
  const knob = {
    className: "knurl-dial-knob",
    stroke: border,
    fill: surface,
    r: roundCoordinate(knobRadius),
  };
  // The pointer reaches the arc, so that the two look like one hand however short a readout makes it.
  const pointer = {
    className: "knurl-dial-pointer",
    stroke: text,
    strokeWidth: Math.max(2, trackWidth * 0.75),
    d: rayPath(dial.pointerRadius + trackWidth / 2, radius + trackWidth / 8, angle),
  };

  return (
    <svg
      viewBox={`${-size / 2} ${-size / 2} ${size} ${size}`}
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
            {dial.labels.length > 0 && labels(dial, parts)}
            {arc("track", track, startAngle, startAngle + sweep)}
          </>
        )}
      />
      {arc("fill", accent, dial.originAngle, angle)}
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
      {dial.readoutSize !== undefined &&
        renderPart(
          "text",
          parts.value,
          {
            className: "knurl-dial-value",
            fill: text,
            fontWeight: 600,
            fontSize: dial.readoutSize,
            y: "0.35em",
            children: dial.text,
            ...editableProps,
          },
          dial,
        )}
      {renderOverlay("knurl-dial-overlay", parts.overlay, dial)}
    </svg>
  );
}
