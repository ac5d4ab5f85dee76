import type { ReactNode } from "react";
import { renderPart } from "../../shared/parts.js";
import { labelProps, readoutProps, renderLabel, type Captions } from "../common/frame.js";
import type { DialParts, DialState } from "./parts.js";

function ends(dial: DialState, parts: DialParts) {
  const children = dial.endsUnder.map(({ value, text }) => (
    <span key={value} className="knurl-dial-mark" data-scale-value={value}>
      {text}
    </span>
  ));
  return renderPart(
    "span",
    parts.ends,
    { className: "knurl-dial-ends", "aria-hidden": true, children },
    dial,
  );
}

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
    ends: dial.endsUnder.length > 0 && parts.mark !== null && ends(dial, parts),
    value: isValueBelow && renderPart("span", parts.value, readout(), dial),
    label: renderLabel(
      "span",
      parts.label,
      labelProps("knurl-dial-label", label, extras.labelProps),
      dial,
    ),
  };
}
