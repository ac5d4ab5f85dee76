/** The props that are not named. */
export function omitProps<Props extends object, Names extends object>(
  props: Props,
  names: Names,
): Omit<Props, keyof Names> {
  const rest: Partial<Props> = {};
  for (const key in props) {
    if (!(key in names)) rest[key] = props[key];
  }
  return rest as Props;
}

/** Copies the props that have a value. Spread after a caller's own, they then undo none of them. */
export function assignDefined<Props extends object>(target: Props, props: Partial<Props>): Props {
  for (const key in props) {
    if (props[key] !== undefined) target[key] = props[key];
  }
  return target;
}

/** Splits DOM props into those for a widget's root and those for the element that takes the focus. */
export function splitControlProps<Props extends object>(props: Props, controlKeys: RegExp) {
  const root: Partial<Props> = {};
  const control: Partial<Props> = {};
  for (const key in props) (controlKeys.test(key) ? control : root)[key] = props[key];
  return [root, control] as const;
}
