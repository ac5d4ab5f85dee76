import { onOffMessages, type OnOffMessages } from "../../core/messages/onOff.js";
import type { PropTypes } from "../../shared/checkProps.js";
import type { SwitchOptions, SwitchState } from "./types.js";

export const SWITCH_TYPES: PropTypes<SwitchOptions> = {
  checked: "boolean",
  defaultChecked: "boolean",
  value: "string or boolean",
  reading: "boolean or null",
  pending: "boolean",
  disabled: "boolean",
  readOnly: "boolean",
  required: "boolean",
  name: "string",
  form: "string",
  id: "string",
  "aria-label": "string",
  "aria-labelledby": "string",
  "aria-describedby": "string",
  onCheckedChange: "function",
  onValueChange: "function",
  onValueCommit: "function",
  onGestureStart: "function",
  onGestureEnd: "function",
};

/** Undefined for an uncontrolled switch. */
export const controlledState = ({ checked, value }: SwitchOptions): boolean | undefined =>
  checked ?? (typeof value === "boolean" ? value : undefined);

function readingText(reading: boolean, replacements: OnOffMessages | undefined): string {
  const messages = { ...onOffMessages, ...replacements };
  return messages.actualState(reading ? messages.on : messages.off);
}

export function switchState(
  { reading, pending = false, disabled = false }: SwitchOptions,
  checked: boolean,
  messages: OnOffMessages | undefined,
): SwitchState {
  const differs = typeof reading === "boolean" && reading !== checked;
  return {
    checked,
    pending,
    disabled,
    statusSamples:
      reading === undefined ? [] : [true, false].map((one) => readingText(one, messages)),
    reading: differs ? { checked: reading, text: readingText(reading, messages) } : undefined,
  };
}
