import { warnOnce } from "./warn.js";

/** For some of a component's props, the types that each may have, as in "boolean or null". */
export type PropTypes<Props> = { [Name in keyof Props]?: string };

/** Turns the props that have a wrong type, or are `null` where that means nothing, into `undefined`, so that their defaults apply. */
export function checkProps<Props extends object>(props: Props, types: PropTypes<Props>): Props {
  const checked = { ...props };
  for (const name in types) {
    const value = props[name];
    const type = value === null ? "null" : typeof value;
    if (value === undefined || types[name]?.includes(type)) continue;
    checked[name] = undefined as Props[typeof name];
    if (process.env.NODE_ENV !== "production" && value !== null) {
      warnOnce(`\`${name}\` must be of type ${types[name]}, but is of type ${type}.`);
    }
  }
  return checked;
}
