import type { Localization } from "../../core/messages/localization.js";
import { withMeterDefaults, type MeterMessages } from "../../core/messages/meter.js";
import { isInZone, NO_DATA, sortZones, statusOf } from "../../core/meter/measurement.js";
import { movePoint } from "../../core/numbers/decimals.js";
import type { FormatNumber } from "../../core/numbers/formatQuantity.js";
import { resolveNotation } from "../../core/numbers/notation.js";
import { readoutFormat } from "../../core/numbers/readoutFormat.js";
import { formatOr } from "../../core/scale/axis.js";
import { textWidth } from "../../core/scale/textWidth.js";
import type { ReadoutOptions, ReadoutState } from "./types.js";

/** The widest text of the kind that a readout will show, since it has no range to tell that from. */
function sampleText(options: ReadoutOptions, formatValue: FormatNumber): string[] {
  if (options.format) return [];
  const { prefix, power } = resolveNotation(options);
  // With a prefix that changes, "m" is the widest. A fixed one may need more digits as the value grows.
  if (prefix === undefined) return [formatValue(-0.188888888888888)];
  return [formatValue(movePoint(-188.888888888888, power))];
}

/**
 * Makes the function that gives a readout's state for a value. `widen` is given each text with the
 * sample texts, and returns the texts to keep space for.
 */
export function readoutModel(
  options: ReadoutOptions,
  localization: Localization<MeterMessages>,
  widen: (samples: string[], text: string) => string[] = (samples) => samples,
): (value: number | null) => ReadoutState {
  const messages = withMeterDefaults(localization.messages);
  const format = formatOr(
    options.format,
    readoutFormat(options, localization.formatNumber ?? String),
  );
  const zones = sortZones(options.zones);
  const samples = sampleText(options, format);
  const stale = !!options.stale;

  return (value) => {
    const text = value === null ? NO_DATA : format(value);
    const zone =
      value === null
        ? undefined
        : zones.findLast((one) => isInZone(value, one, one.from === -Infinity));
    return {
      value,
      stale,
      text,
      zone,
      readoutSamples: widen(samples, text),
      status: statusOf(options, { stale, zone }, messages),
      noDataText: value === null ? messages.noData : "",
    };
  };
}

/** Remembers the widest text that was shown, so that a readout may grow once but never shrinks back. */
export function createWidthKeeper(): (samples: string[], text: string) => string[] {
  let base: string | undefined;
  let kept: string[] = [];
  let width = 0;
  return (samples, text) => {
    if (samples[0] !== base) {
      [base, kept, width] = [samples[0], samples, textWidth(samples[0] ?? "")];
    }
    if (textWidth(text) > width) [kept, width] = [[...samples, text], textWidth(text)];
    return kept;
  };
}
