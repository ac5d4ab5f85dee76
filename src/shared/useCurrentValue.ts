import { useEffect, useState } from "react";
import { isMotionValue, type LiveValue } from "./liveValue.js";

/** Reads a plain value or a `MotionValue`. A change of the latter renders this component alone. */
export function useCurrentValue<V>(value: V | LiveValue<V>): V {
  const source = isMotionValue(value) ? value : undefined;
  const [, setSeen] = useState<V>();
  useEffect(() => {
    if (!source) return;
    const look = () => setSeen(source.get());
    // It may have changed since the render.
    look();
    return source.on("change", look);
  }, [source]);
  return source ? source.get() : (value as V);
}
