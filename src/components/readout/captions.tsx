import type { ReactNode, SVGProps } from "react";
import { renderPart } from "../../shared/parts.js";
import { tick } from "../../theme/paints.js";
import { labelProps, readoutProps, renderLabel, type Captions } from "../common/frame.js";
import type { ReadoutParts, ReadoutState } from "./types.js";

export function zoneColor({ zone, stale }: ReadoutState): string {
  if (!zone) return "none";
  return stale ? tick : (zone.color ?? tick);
}

export const zoneBar = (
  state: ReadoutState,
  parts: ReadoutParts = {},
  svgProps?: SVGProps<SVGSVGElement>,
) =>
  parts.zone !== null && (
    <svg height={2} aria-hidden {...svgProps}>
      {renderPart(
        "rect",
        parts.zone,
        {
          className: "knurl-readout-zone",
          width: "100%",
          height: "100%",
          rx: 1,
          fill: zoneColor(state),
        },
        state,
      )}
    </svg>
  );

/** A readout's texts. Unlike a gauge's they are not hidden from screen readers, since nothing else says them. */
export function readoutCaptions(
  state: ReadoutState,
  { label, parts = {} }: { label?: ReactNode; parts?: ReadoutParts },
  ownLabelProps?: object,
): Captions {
  const { status } = state;
  const caption = (name: "value" | "status", text: string, samples: string[], isHidden?: true) =>
    renderPart(
      "span",
      parts[name],
      { ...readoutProps(`knurl-readout-${name}`, text, samples), "aria-hidden": isHidden },
      state,
    );
  return {
    label: renderLabel(
      "span",
      parts.label,
      labelProps("knurl-readout-label", label, ownLabelProps),
      state,
    ),
    value: caption("value", state.text, state.readoutSamples, state.value === null || undefined),
    status: status && caption("status", status.text, status.samples),
  };
}
