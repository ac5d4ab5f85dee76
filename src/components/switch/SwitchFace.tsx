import type { SVGProps } from "react";
import { renderPart } from "../../shared/parts.js";
import { accent, border, surface, text, track } from "../../theme/paints.js";
import type { SwitchParts, SwitchState } from "./types.js";

export const WIDTH = 36;
export const HEIGHT = 24;
const MIDDLE = HEIGHT / 2;

const centreOf = (checked: boolean) => (checked ? WIDTH - 9 : 9);

/** The switch's picture. Its thumb is that of a slider, on a track that is as wide as the thumb. */
export function switchFace(
  state: SwitchState,
  parts: SwitchParts,
  svgProps?: SVGProps<SVGSVGElement>,
) {
  const { checked, pending, reading } = state;
  const shape = (tag: string, name: "track" | "thumb" | "pending" | "reading", props: object) =>
    renderPart(tag, parts[name], { className: `knurl-switch-${name}`, ...props }, state);
  const centre = { cx: centreOf(checked), cy: MIDDLE };
  const color = checked ? accent : border;
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} width={WIDTH} height={HEIGHT} aria-hidden {...svgProps}>
      {shape("rect", "track", {
        x: 1,
        y: MIDDLE - 8,
        width: WIDTH - 2,
        height: 16,
        rx: 8,
        fill: checked ? accent : track,
        stroke: checked ? accent : track,
        strokeWidth: 2,
      })}
      {shape("circle", "thumb", { ...centre, r: 8, fill: surface, stroke: color, strokeWidth: 2 })}
      {pending && shape("circle", "pending", { ...centre, r: 2.5, fill: color })}
      {reading &&
        shape("path", "reading", { d: `M${centreOf(reading.checked)} 2.5l-4-5h8z`, fill: text })}
    </svg>
  );
}
