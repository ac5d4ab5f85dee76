import { warnOnce } from "./warn.js";

/** For some of a component's props, the results of `typeof` that each may have, joined by " or ". */
export type PropTypes<Props> = { [Name in keyof Props]?: string };

/** Turns the props that are `null` or have a wrong type into `undefined`, so that their defaults apply. */
export function checkProps<Props extends object>(props: Props, types: PropTypes<Props>): Props {
  const checked = { ...props };
  for (const name in types) {
    const value = props[name];
    if (value === undefined || (value !== null && types[name]?.includes(typeof value))) continue;
    checked[name] = undefined as Props[typeof name];
    if (process.env.NODE_ENV !== "production" && value !== null) {
      warnOnce(`\`${name}\` must be of type ${types[name]}, but is of type ${typeof value}.`);
    }
  }
  return checked;
}
