import { useEffect, useRef, useState, type InputHTMLAttributes } from "react";
import { isMotionValue } from "../../shared/liveValue.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../shared/useLatest.js";
import { useCurrentValue } from "../../shared/useCurrentValue.js";
import { warnOnce } from "../../shared/warn.js";
import { createController, type Controller } from "./controlInput.js";
import type { AnyValue, ValueOptions, Values } from "./types.js";
import type { Snapshot } from "./valueStore.js";
import { sameValues, toValues } from "./values.js";

/**
 * The half of `useRangeControl` that spin boxes share: it owns the value, controlled or not, keeps
 * it in range, and takes part in forms. `createActions` runs once, so actions keep their identity.
 */
export function useValueStore<V extends AnyValue, Options, Actions>(
  options: ValueOptions<V> & Options,
  fallback: number | null,
  constrainOne: (value: number) => number,
  createActions: (controller: Controller, now: () => Snapshot<V> & Options) => Actions,
) {
  const { value, defaultValue, name, form } = options;
  const controlled = useCurrentValue(value);
  const isControlled = controlled !== undefined;
  const defaults = toValues("defaultValue", defaultValue, fallback).map(constrainOne);
  const [stored, setStored] = useState<Values>(defaults);
  const [fieldsetDisabled, setFieldsetDisabled] = useState(false);

  const given = isControlled ? toValues("value", controlled, fallback) : stored;
  const values = given.map(constrainOne);
  // As in Qt, a value that a narrower range has pulled in stays there when the range widens.
  if (!isControlled && !sameValues(values, stored)) setStored(values);

  const isList = Array.isArray(controlled ?? defaultValue) || values.length > 1;
  const present = (list: Values) => (isList ? list : (list[0] ?? null)) as V;
  const latest = useLatest({ ...options, values, given, defaults, constrainOne, present });
  const [{ controller, actions }] = useState(() => {
    const now = () => latest.current;
    // A controlled control stores its changes too: the render that follows shows the parent's value.
    const controller = createController(now, setStored, setFieldsetDisabled);
    return { controller, actions: createActions(controller, now) };
  });

  const lastControlledRef = useRef<Values>(undefined);
  useClientLayoutEffect(() => {
    const lastControlled = lastControlledRef.current;
    lastControlledRef.current = isControlled ? values : undefined;
    if (isControlled || !lastControlled) return controller.afterRender();
    // What is stored may be a value that the parent refused.
    setStored(lastControlled);
    if (process.env.NODE_ENV !== "production") {
      warnOnce(
        "`value` has become undefined, so the control keeps its last value and is no longer " +
          "controlled. Pass a number, or null to a spin box with `allowEmpty`.",
      );
    }
  });

  const live = isMotionValue(value) ? value : undefined;
  useEffect(
    () => live?.on("change", () => controller.afterLiveChange(live.get() as V)),
    [live, controller],
  );

  const disabled = options.disabled || fieldsetDisabled;
  // An empty field is still submitted, as a native one is.
  const submitted = values.length > 0 ? values : [""];
  const hiddenInputs: InputHTMLAttributes<HTMLInputElement>[] = name
    ? submitted.map((one) => ({ type: "hidden", name, form, disabled, value: one }))
    : [];

  return { values, present, disabled, hiddenInputs, controller, actions };
}
