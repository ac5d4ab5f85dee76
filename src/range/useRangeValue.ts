import { useState, type InputHTMLAttributes } from "react";
import { useLatest } from "../shared/useLatest.js";
import { useLiveValue } from "../shared/useLiveValue.js";
import type { AnyValue, ValueOptions, Values } from "./types.js";
import { createValueStore, type Snapshot, type ValueStore } from "./valueStore.js";
import { sameValues, toValues } from "./values.js";

/**
 * The half of `useRangeControl` that spin boxes share: it owns the value, controlled or not, keeps
 * it in range, and takes part in forms. `createActions` runs once, so actions keep their identity.
 */
export function useRangeValue<V extends AnyValue, Options, Actions>(
  options: ValueOptions<V> & Options,
  fallback: number | null,
  constrain: (value: number) => number,
  createActions: (store: ValueStore, now: () => Snapshot<V> & Options) => Actions,
) {
  const { defaultValue, name, form } = options;
  const controlled = useLiveValue(options.value);
  const defaults = toValues("defaultValue", defaultValue, fallback, constrain);
  const [stored, setValues] = useState(defaults);
  const [fieldsetDisabled, setFieldsetDisabled] = useState(false);

  const values = toValues(
    "value",
    controlled === undefined ? stored : controlled,
    fallback,
    constrain,
  );
  // As in Qt, a value that a narrower range has pulled in stays there when the range widens.
  if (controlled === undefined && !sameValues(values, stored)) setValues(values);

  const present = (list: Values) =>
    (Array.isArray(controlled ?? defaultValue) ? list : (list[0] ?? null)) as V;
  const latest = useLatest({ ...options, values, defaults, present });
  const [[store, actions]] = useState(() => {
    const now = () => latest.current;
    const store = createValueStore(now, setValues, setFieldsetDisabled);
    return [store, createActions(store, now)] as const;
  });

  const disabled = options.disabled || fieldsetDisabled;
  const hiddenInputs: InputHTMLAttributes<HTMLInputElement>[] = name
    ? values.map((value) => ({
        type: "hidden",
        name,
        form,
        disabled,
        value,
      }))
    : [];

  return { values, present, disabled, hiddenInputs, store, actions };
}
