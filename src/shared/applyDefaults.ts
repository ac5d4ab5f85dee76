import { mergeProps } from "./mergeProps.js";

type Props = Record<string, unknown>;

const isProps = (value: unknown): value is Props => typeof value === "object" && value !== null;

/** Merges two objects. A value in `overrides` wins, unless it is `undefined`. */
export function mergeDefined<T extends object>(
  base: T | undefined,
  overrides: T | undefined,
  merge: (base: unknown, overrides: unknown, key: string) => unknown = (_, value) => value,
): T {
  const merged = { ...base } as Props;
  for (const [key, value] of Object.entries(overrides ?? {})) {
    if (value !== undefined) merged[key] = merge(merged[key], value, key);
  }
  return merged as T;
}

/** Props are merged into the default part, or passed to it if it is a function. Anything else replaces it. */
function mergePart(base: unknown, overrides: unknown): unknown {
  if (!isProps(overrides)) return overrides;
  if (typeof base === "function") {
    return (props: Props, state: unknown): unknown => base(mergeProps(props, overrides), state);
  }
  return isProps(base) ? mergeProps(base, overrides) : overrides;
}

function mergeProp(base: unknown, overrides: unknown, name: string): unknown {
  if (name === "className" && base) return `${base} ${overrides}`;
  if (!isProps(base) || !isProps(overrides)) return overrides;
  if (name === "style") return mergeDefined(base, overrides);
  if (name === "parts") return mergeDefined(base, overrides, mergePart);
  return overrides;
}

/** Merges a component's props with its defaults. The props win, but class names, styles and parts combine. */
export const applyDefaults = <P extends object>(defaults: Partial<P> | undefined, props: P): P =>
  defaults ? mergeDefined(defaults as P, props, mergeProp) : props;
