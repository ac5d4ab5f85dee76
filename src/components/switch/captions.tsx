import { renderPart } from "../../shared/parts.js";
import { readoutProps, renderLabel, type Captions } from "../common/frame.js";
import type { SwitchOptions, SwitchParts, SwitchState } from "./types.js";

/** The HTML beside a switch. The words for the device's state are its value. */
export function switchCaptions(
  state: SwitchState,
  { label, parts = {} }: SwitchOptions & { parts?: SwitchParts },
  ownLabelProps?: object,
): Captions {
  const name = { className: "knurl-switch-label", ...ownLabelProps, children: label };
  const status = readoutProps("knurl-switch-status", state.reading?.text, state.statusSamples);
  return {
    label: renderLabel("label", parts.label, name, state),
    value: state.statusSamples.length > 0 && renderPart("span", parts.status, status, state),
  };
}
