import { renderPart } from "../../shared/parts.js";
import { labelProps, readoutProps, renderLabel, type Captions } from "../common/frame.js";
import type { IndicatorLookProps } from "./IndicatorFace.js";
import type { IndicatorOptions, IndicatorState } from "./types.js";

/** The HTML beside a lamp. The words for its state are its value. */
export function indicatorCaptions(
  state: IndicatorState,
  { label, parts = {} }: IndicatorOptions & IndicatorLookProps,
  ownLabelProps?: object,
): Captions {
  const name = labelProps("knurl-indicator-label", label, ownLabelProps);
  const status = readoutProps("knurl-indicator-status", state.text, state.textSamples);
  return {
    label: renderLabel("span", parts.label, name, state),
    value: state.textSamples.length > 0 && renderPart("span", parts.status, status, state),
  };
}
