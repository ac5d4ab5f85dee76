import type { SVGProps } from "react";
import { renderPart } from "../../shared/parts.js";
import { accent, border, surface, text, tick } from "../../theme/paints.js";
import type { IndicatorControl, IndicatorParts, IndicatorState } from "./types.js";

export interface IndicatorLookProps {
  /**
   * The CSS colour of the lamp while it is lit.
   * @default the accent colour
   */
  color?: string;
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: IndicatorParts;
}

interface Extras {
  svgProps?: SVGProps<SVGSVGElement>;
  lampProps?: IndicatorControl["lampProps"];
}

export const SIZE = 16;
const CENTRE = { cx: SIZE / 2, cy: SIZE / 2 };
const DASH = "M5 8h6";
const SLASH = "M2.5 13.5l11-11";
/** Four short lines in the corners, which the ring leaves free. */
const RAYS = "M-.5-.5l2 2M16.5-.5l-2 2M-.5 16.5l2-2M16.5 16.5l-2-2";

/** The lamp's picture. Each state has a shape of its own, so that none depends on colour. */
export function indicatorFace(
  state: IndicatorState,
  { color = accent, parts = {} }: IndicatorLookProps,
  { svgProps, lampProps }: Extras,
) {
  const { value, stale } = state;
  const shape = (tag: string, name: "ring" | "lamp" | "cue" | "rays", props: object) =>
    renderPart(tag, parts[name], { className: `knurl-indicator-${name}`, ...props }, state);
  const isDoubtful = stale || value === null;
  return (
    <svg
      viewBox={`0 0 ${SIZE} ${SIZE}`}
      width={SIZE}
      height={SIZE}
      strokeWidth={1.5}
      aria-hidden
      {...svgProps}
    >
      {shape("circle", "ring", {
        ...CENTRE,
        r: 7,
        fill: surface,
        stroke: value && !stale ? color : border,
        strokeDasharray: isDoubtful ? "3.3 2.2" : undefined,
      })}
      {/* The group blinks, so that a part which redraws the lamp blinks too. */}
      <g {...lampProps}>
        {value &&
          shape("circle", "lamp", { ...CENTRE, r: stale ? 5 : 7, fill: stale ? tick : color })}
      </g>
      {isDoubtful &&
        shape("path", "cue", {
          d: value === null ? DASH : SLASH,
          stroke: text,
          strokeLinecap: "round",
        })}
      {state.blinking && shape("path", "rays", { d: RAYS, stroke: color, strokeLinecap: "round" })}
    </svg>
  );
}
