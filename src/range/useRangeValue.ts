import { useState, type InputHTMLAttributes } from "react";
import { numberProp } from "../shared/numbers.js";
import { useLatest } from "../shared/useLatest.js";
import { useLiveValue } from "../shared/useLiveValue.js";
import type { AnyValue, ValueOptions, Values } from "./types.js";
import {
  createValueStore,
  type ValueBehaviour,
  type ValueSnapshot,
  type ValueStore,
} from "./valueStore.js";
import { sameValues, toValues } from "./values.js";

export interface ValueRules {
  /** The value when none is given. */
  fallback: number | null;
  /** Pulls a number inside the range. */
  constrain(value: number): number;
}

/**
 * The half of `useRangeControl` that spin boxes share: it owns the value, controlled or not, keeps
 * it in range, and takes part in forms. `createActions` runs once, and reads `context` as of the
 * last render.
 */
export function useRangeValue<V extends AnyValue, Context, Actions extends ValueBehaviour>(
  options: ValueOptions<V>,
  rules: ValueRules,
  context: Context,
  createActions: (
    store: ValueStore,
    latest: { readonly current: ValueSnapshot<V> & Context },
  ) => Actions,
) {
  const { defaultValue, name, form } = options;
  const controlled = useLiveValue(options.value);

  const inRange = (prop: string, value: AnyValue = rules.fallback): Values =>
    toValues(value ?? rules.fallback)
      .map((one) => rules.constrain(numberProp(prop, one, rules.fallback ?? 0)))
      .sort((a, b) => a - b);

  const defaults = inRange("defaultValue", defaultValue);
  const [stored, setValues] = useState(defaults);
  const [fieldsetDisabled, setFieldsetDisabled] = useState(false);
  const values = inRange("value", controlled === undefined ? stored : controlled);
  // As in Qt, a value that a narrower range has pulled in stays there when the range widens.
  if (controlled === undefined && !sameValues(values, stored)) setValues(values);

  const isList = Array.isArray(controlled ?? defaultValue);
  const present = (list: Values) => (isList ? list : (list[0] ?? null)) as V;
  const latest = useLatest({ ...context, options, values, defaults, present });

  const [[store, actions]] = useState(() => {
    const store = createValueStore(
      latest,
      { setValues, setFieldsetDisabled },
      {
        turnWheel: (notches) => actions.turnWheel(notches),
        onReset: () => actions.onReset?.(),
      },
    );
    const actions: Actions = createActions(store, latest);
    return [store, actions] as const;
  });

  const disabled = !!options.disabled || fieldsetDisabled;
  const hiddenInputs: InputHTMLAttributes<HTMLInputElement>[] = name
    ? (values.length ? values : [""]).map((value) => ({
        type: "hidden",
        name,
        form,
        disabled,
        value,
      }))
    : [];

  return { values, present, disabled, hiddenInputs, store, actions };
}
