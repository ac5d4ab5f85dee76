"use client";

import { useRef, useState, type ChangeEvent, type InputHTMLAttributes } from "react";
import { joinIds } from "../../core/labelling/nodes.js";
import { useLabelling } from "../../core/labelling/useLabelling.js";
import type { Localization } from "../../core/messages/localization.js";
import type { OnOffMessages } from "../../core/messages/onOff.js";
import { inDisabledFieldset, watchFieldsets, watchReset } from "../../core/value/form.js";
import type { ChangeReason } from "../../core/value/types.js";
import { flag } from "../../shared/flag.js";
import { checkProps } from "../../shared/propTypes.js";
import { safeCall } from "../../shared/safeCall.js";
import { assignDefined } from "../../shared/splitProps.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../shared/useLatest.js";
import { controlledState, SWITCH_OPTIONS, switchState } from "./state.js";
import type { SwitchControl, SwitchOptions } from "./types.js";

/** Follows the form and the fieldsets around the input. Returns whether a fieldset disables it. */
function useForm(input: HTMLInputElement | null, form: string | undefined, onReset: () => void) {
  const [isFieldsetDisabled, setIsFieldsetDisabled] = useState(false);
  const latestReset = useLatest(onReset);
  useClientLayoutEffect(() => {
    if (!input) return;
    const cleanups = new Set<() => void>();
    watchFieldsets(input, cleanups, () => setIsFieldsetDisabled(inDisabledFieldset(input)));
    watchReset(input, cleanups, form, () => latestReset.current());
    return () => cleanups.forEach((cleanup) => cleanup());
  }, [input, form, latestReset]);
  return isFieldsetDisabled;
}

/** An on and off control, built on a native checkbox with the role `switch`. */
export function useSwitch(
  givenOptions: SwitchOptions = {},
  { messages }: Localization<OnOffMessages> = {},
): SwitchControl {
  const options = checkProps(givenOptions, SWITCH_OPTIONS);
  const { defaultChecked = false, readOnly, form, value } = options;
  const labelling = useLabelling(options);
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const isKeyActiveRef = useRef(false);

  const controlled = controlledState(options);
  const [uncontrolled, setUncontrolled] = useState(defaultChecked);
  // A setpoint has no value until its device does, and a request that fails must not stay on show.
  if (controlled !== undefined && uncontrolled !== defaultChecked) setUncontrolled(defaultChecked);
  const checked = controlled ?? uncontrolled;

  function change(next: boolean, reason: ChangeReason) {
    if (controlled === undefined) setUncontrolled(next);
    safeCall(options.onGestureStart);
    for (const report of [options.onCheckedChange, options.onValueChange, options.onValueCommit]) {
      safeCall(report, next, { reason });
    }
    safeCall(options.onGestureEnd);
  }

  function onChange({ currentTarget }: ChangeEvent<HTMLInputElement>) {
    // A checkbox has no read-only state of its own. React undoes a change that is not taken up.
    if (readOnly) return;
    change(currentTarget.checked, isKeyActiveRef.current ? "keyboard" : "pointer");
    isKeyActiveRef.current = false;
  }

  const isFieldsetDisabled = useForm(input, form, () => {
    // A controlled switch with no default has nothing to go back to.
    const hasDefault = controlled === undefined || options.defaultChecked !== undefined;
    if (hasDefault && checked !== defaultChecked) change(defaultChecked, "reset");
  });
  useClientLayoutEffect(() => {
    // The browser resets an input to this attribute, which would otherwise differ from what is drawn.
    input?.toggleAttribute("checked", checked);
  }, [input, checked]);

  const state = switchState(options, checked, messages);
  const disabled = state.disabled || isFieldsetDisabled;
  const id = options.id ?? labelling.field?.controlId ?? labelling.id;
  const readingId = `${labelling.id}-reading`;
  return {
    ...state,
    disabled,
    rootProps: {
      "data-checked": flag(checked),
      "data-pending": flag(state.pending),
      "data-disabled": flag(disabled),
      "data-readonly": flag(readOnly),
      "data-invalid": flag(labelling.invalid),
    },
    inputProps: {
      ref: setInput,
      id,
      type: "checkbox",
      role: "switch",
      checked,
      onChange,
      // The space bar sends the same click as a pointer does on a label, so it is noted beforehand.
      onKeyDown({ key }) {
        isKeyActiveRef.current = key === " " && !readOnly;
      },
      ...assignDefined<InputHTMLAttributes<HTMLInputElement>>(
        {},
        {
          name: options.name,
          form,
          value: typeof value === "string" ? value : undefined,
          disabled: options.disabled,
          required: options.required ?? labelling.field?.required,
          "aria-label": labelling.name,
          "aria-labelledby": labelling.labelledBy,
          "aria-describedby": joinIds(state.reading && readingId, labelling.describedBy),
          "aria-invalid": labelling.invalid || undefined,
          "aria-readonly": readOnly || undefined,
          "aria-busy": state.pending || undefined,
        },
      ),
    },
    labelProps: { ...labelling.labelProps, htmlFor: id },
    spokenProps: state.reading && { id: readingId, hidden: true, children: state.reading.text },
  };
}
