/** The props that are not listed. */
export function omitProps<Props extends object, Key extends keyof Props>(
  props: Props,
  keys: readonly Key[],
): Omit<Props, Key> {
  const rest: Partial<Props> = {};
  for (const key in props) {
    if (!keys.includes(key as never)) rest[key] = props[key];
  }
  return rest as Props;
}

/** Parts DOM props into those for a widget's root and those for the element that takes the focus. */
export function splitControlProps<Props extends object>(props: Props, controlKeys: RegExp) {
  const root: Partial<Props> = {};
  const control: Partial<Props> = {};
  for (const key in props) (controlKeys.test(key) ? control : root)[key] = props[key];
  return [root, control] as const;
}
