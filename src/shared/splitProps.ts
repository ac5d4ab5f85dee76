/** The props that are in none of the lists. */
export function omitProps<Props extends object, Lists extends (readonly (keyof Props)[])[]>(
  props: Props,
  ...lists: Lists
): Omit<Props, Lists[number][number]> {
  const rest: Partial<Props> = {};
  for (const key in props) {
    if (!lists.some((list) => list.includes(key))) rest[key] = props[key];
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
