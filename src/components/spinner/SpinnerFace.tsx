import type { ReactNode } from "react";
import { renderPart, type Part, type SvgPartProps } from "../../shared/parts.js";
import { accent, track } from "../../theme/paints.js";
import { SMOOTH_SPAN } from "./clock.js";
import { RADIUS, type SpinnerGeometry } from "./geometry.js";

/** Lengths are in the drawing's units, and its origin is the ring's centre. */
export interface SpinnerPartState {
  /** Progress in percent, or `undefined` while it turns. */
  value: number | undefined;
  /** The ring's radius, at which one unit of length is one degree. */
  radius: number;
  /** The ring's thickness. */
  lineWidth: number;
}

export interface SpinnerParts {
  /** The whole ring behind the arc. A spinner that turns has one only if this is given. */
  track?: Part<SvgPartProps, SpinnerPartState>;
  /** The arc. What a function draws turns, but does not swing. */
  arc?: Part<SvgPartProps, SpinnerPartState>;
}

interface FaceProps {
  lineColor?: string;
  direction?: "clockwise" | "counterclockwise";
  parts?: SpinnerParts;
}

/** The drawing that the live and the static spinner share. It uses no hook. */
export function spinnerFace(
  { lineColor = accent, direction, parts = {} }: FaceProps,
  { side, strokeWidth, percent }: SpinnerGeometry,
) {
  const state = { value: percent, radius: RADIUS, lineWidth: strokeWidth };

  /** Draws an arc of `span` degrees, clockwise from where `transform` puts three o'clock. */
  function drawArc(span: number, transform: string): ReactNode {
    const props = {
      className: "knurl-spinner-arc",
      r: RADIUS,
      stroke: lineColor,
      strokeLinecap: "round",
      strokeDasharray: `${span} 361`,
      transform,
    } as const;
    return renderPart("circle", parts.arc, props, state);
  }

  function drawWholeArc() {
    if (percent === undefined) return drawArc(SMOOTH_SPAN, "rotate(-90)");
    // An arc of length 0 would show its round caps as a dot.
    if (percent === 0) return null;
    const mirror = direction === "counterclockwise" ? " scale(1 -1)" : "";
    return drawArc(percent * 3.6, `rotate(-90)${mirror}`);
  }

  const hasTrack = percent !== undefined || parts.track !== undefined;
  const trackProps = { className: "knurl-spinner-track", r: RADIUS, stroke: track };
  return {
    svgProps: { viewBox: `${-side / 2} ${-side / 2} ${side} ${side}`, fill: "none", strokeWidth },
    track: hasTrack ? renderPart("circle", parts.track, trackProps, state) : null,
    drawArc,
    drawWholeArc,
  };
}

export type SpinnerFace = ReturnType<typeof spinnerFace>;
