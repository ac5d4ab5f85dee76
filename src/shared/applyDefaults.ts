import { mergeProps } from "./mergeProps.js";

type Props = Record<string, unknown>;

const isProps = (value: unknown): value is Props => typeof value === "object" && value !== null;

/** The lower object with each value that the upper one defines laid over its own. */
export function mergeDefined<T extends object>(
  below: T | undefined,
  above: T | undefined,
  lay: (below: unknown, above: unknown, key: string) => unknown = (_, value) => value,
): T {
  const laid = { ...below } as Props;
  for (const [key, value] of Object.entries(above ?? {})) {
    if (value !== undefined) laid[key] = lay(laid[key], value, key);
  }
  return laid as T;
}

/** Props add to the part below, whether that is props or a function. Anything else replaces it. */
function mergePart(below: unknown, above: unknown): unknown {
  if (!isProps(above)) return above;
  if (typeof below === "function") {
    return (props: Props, state: unknown): unknown => below(mergeProps(props, above), state);
  }
  return isProps(below) ? mergeProps(below, above) : above;
}

function mergeProp(below: unknown, above: unknown, name: string): unknown {
  if (name === "className" && below) return `${below} ${above}`;
  if (!isProps(below) || !isProps(above)) return above;
  if (name === "style") return mergeDefined(below, above);
  if (name === "parts") return mergeDefined(below, above, mergePart);
  return above;
}

/** Lays a component's props over its defaults. They win, but class names, styles and parts add up. */
export const applyDefaults = <P extends object>(defaults: Partial<P> | undefined, props: P): P =>
  defaults ? mergeDefined(defaults as P, props, mergeProp) : props;
