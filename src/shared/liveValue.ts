/** The part of a framer-motion `MotionValue` that a widget uses. */
export interface LiveValue<V> {
  get(): V;
  set(value: V): void;
  on(event: "change", listener: () => void): () => void;
}

export const isMotionValue = <V>(value: V | LiveValue<V>): value is LiveValue<V> =>
  typeof (value as LiveValue<V> | undefined)?.on === "function";

export const asMotionValue = <V>(value: V | LiveValue<V>): LiveValue<V> | undefined =>
  isMotionValue(value) ? value : undefined;

/** Stops an `animate()` that is driving a MotionValue, and says whether there was one. */
export function stopAnimation(value: unknown): boolean {
  const motionValue = value as { isAnimating?(): boolean; stop(): void } | null | undefined;
  if (!motionValue?.isAnimating?.()) return false;
  motionValue.stop();
  return true;
}

export const currentValue = <V>(value: V | LiveValue<V>): V =>
  isMotionValue(value) ? value.get() : value;
