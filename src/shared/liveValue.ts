/** The part of a framer-motion `MotionValue` that a widget uses. */
export interface LiveValue<V> {
  get(): V;
  set(value: V): void;
  on(event: "change", listener: () => void): () => void;
}

export const isMotionValue = <V>(value: V | LiveValue<V>): value is LiveValue<V> =>
  typeof (value as LiveValue<V> | undefined)?.on === "function";

export const currentValue = <V>(value: V | LiveValue<V>): V =>
  isMotionValue(value) ? value.get() : value;
