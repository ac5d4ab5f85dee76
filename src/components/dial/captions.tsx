import type { ReactNode } from "react";
import { renderPart } from "../../shared/parts.js";
import {
  labelProps,
  readoutProps,
  renderEnds,
  renderLabel,
  type Captions,
} from "../common/frame.js";
import type { DialParts, DialState } from "./parts.js";

/** The HTML under a dial's picture. */
export function dialCaptions(
  dial: DialState,
  { label, showValue, parts = {} }: { label?: ReactNode; showValue?: boolean; parts?: DialParts },
  extras: { labelProps?: object; editableProps?: object } = {},
): Captions {
  const readout = () => ({
    ...readoutProps("knurl-dial-value", dial.text, dial.readoutSamples),
    ...extras.editableProps,
  });
  const isValueBelow = showValue && dial.readoutSize === undefined;
  return {
    ends: renderEnds("knurl-dial", dial.endsUnder, parts, dial),
    value: isValueBelow && renderPart("span", parts.value, readout(), dial),
    label: renderLabel(
      "span",
      parts.label,
      labelProps("knurl-dial-label", label, extras.labelProps),
      dial,
    ),
  };
}
