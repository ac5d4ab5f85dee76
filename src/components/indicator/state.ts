import { LABELLING_OPTIONS } from "../../core/labelling/options.js";
import { meterMessages, type MeterMessages } from "../../core/messages/meter.js";
import { onOffMessages, type OnOffMessages } from "../../core/messages/onOff.js";
import { booleanType, nullableType, stringType, type PropTypes } from "../../shared/propTypes.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import type { IndicatorOptions, IndicatorState } from "./types.js";

export type IndicatorMessages = OnOffMessages & Pick<MeterMessages, "noData" | "stale">;

export const INDICATOR_OPTIONS: PropTypes<IndicatorOptions> = {
  value: nullableType,
  blink: booleanType,
  stale: booleanType,
  onLabel: stringType,
  offLabel: stringType,
  ...LABELLING_OPTIONS,
};

/** The `value` prop as on, off or no data. The string "false" must never light a lamp. */
export function lampValue(given: unknown): boolean | null {
  if (typeof given === "boolean") return given;
  if (HAS_ENV && process.env.NODE_ENV !== "production" && given != null) {
    warnOnce("`value` is not a boolean, and is shown as no data. Pass null to say so.");
  }
  return null;
}

export function stateName(value: boolean | null): "on" | "off" | undefined {
  if (value === null) return undefined;
  return value ? "on" : "off";
}

export function indicatorState(
  options: IndicatorOptions,
  value: boolean | null,
  replacements: IndicatorMessages | undefined,
): IndicatorState {
  const messages = { ...meterMessages, ...onOffMessages, ...replacements };
  const { stale = false, onLabel, offLabel } = options;
  const blinking = !!options.blink && value === true && !stale;
  const hasWords = !!(onLabel || offLabel);
  function wordFor(state: boolean | null) {
    if (state === null) return hasWords && messages.noData;
    return state ? onLabel : offLabel;
  }
  const join = (...words: (string | false | undefined)[]) => words.filter(Boolean).join(", ");
  const fallback = messages[stateName(value) ?? "noData"];
  const canBeStale = options.stale !== undefined;
  return {
    value,
    stale,
    blinking,
    text: join(wordFor(value), stale && messages.stale),
    spokenText: join(
      wordFor(value) || fallback,
      blinking && messages.blinking,
      stale && messages.stale,
    ),
    textSamples: [true, false, null]
      .map((state) => join(wordFor(state), canBeStale && messages.stale))
      .filter(Boolean),
  };
}
