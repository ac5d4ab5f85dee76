import { LABELLING_OPTIONS } from "../../core/labelling/options.js";
import { onOffMessages, type OnOffMessages } from "../../core/messages/onOff.js";
import {
  anyOf,
  booleanType,
  functionType,
  stringType,
  type PropTypes,
} from "../../shared/propTypes.js";
import type { SwitchOptions, SwitchState } from "./types.js";

export const SWITCH_OPTIONS: PropTypes<SwitchOptions> = {
  checked: booleanType,
  defaultChecked: booleanType,
  value: anyOf(stringType, booleanType),
  reading: booleanType,
  pending: booleanType,
  disabled: booleanType,
  readOnly: booleanType,
  required: booleanType,
  name: stringType,
  form: stringType,
  id: stringType,
  ...LABELLING_OPTIONS,
  onCheckedChange: functionType,
  onValueChange: functionType,
  onValueCommit: functionType,
  onGestureStart: functionType,
  onGestureEnd: functionType,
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
