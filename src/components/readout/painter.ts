import type { Painter } from "../../core/meter/meterStore.js";
import { attributeWriter, textWriter } from "../../core/meter/paint.js";
import { flag } from "../../shared/flag.js";
import type { ReadoutState } from "./types.js";

export const MOVING_PARTS = ["value", "zone", "status"];

/** Writes a readout's texts. Its elements are the same for every value, so it never needs a render. */
export function readoutPainter(
  root: Element,
  stateFor: (value: number | null) => ReadoutState,
  colorOf: (state: ReadoutState) => string,
): Painter {
  const find = (name: string) => root.querySelector(`.knurl-readout-${name}`);
  const write = {
    root: attributeWriter(root),
    value: textWriter(find("value")),
    valueAttributes: attributeWriter(find("value")),
    noData: textWriter(root.querySelector("[data-no-data-text]")),
    zone: attributeWriter(find("zone")),
    status: textWriter(find("status")),
  };
  return (sample) => {
    const state = stateFor(sample.value);
    const isEmpty = state.value === null;
    write.root({ "data-no-data": flag(isEmpty) });
    write.value(state.text);
    write.valueAttributes({
      "data-reserve": state.readoutSamples.join("\n"),
      "aria-hidden": isEmpty ? "true" : undefined,
    });
    write.noData(state.noDataText);
    write.zone({ fill: colorOf(state) });
    write.status(state.status?.text ?? "");
    return true;
  };
}
