import { useCallback, useSyncExternalStore } from "react";
import { currentValue, isLive, type LiveValue } from "./liveValue.js";

/** Reads a plain value or a `MotionValue`. A change of the latter renders this component alone. */
export function useLiveValue<V>(value: V | LiveValue<V>): V {
  const source = isLive(value) ? value : undefined;
  const subscribe = useCallback(
    (onChange: () => void) => source?.on("change", onChange) ?? (() => {}),
    [source],
  );
  const read = useCallback(() => source?.get(), [source]);
  useSyncExternalStore(subscribe, read, read);
  return currentValue(value);
}
