type Props = Record<string, unknown>;
type Handler = (event: unknown) => void;

/**
 * Lays a caller's DOM props over ours. Class names and styles add up, and both handlers run, the
 * caller's first. Any other prop of the caller's replaces ours, unless it is `undefined`.
 */
export function mergeProps<Ours extends object, Theirs extends object>(
  ours: Ours,
  theirs: Theirs,
): Ours & Theirs {
  const merged = { ...ours } as Props;
  for (const key in theirs) {
    const our = merged[key];
    const their = theirs[key];
    if (their == null) continue;
    if (!our) merged[key] = their;
    else if (key === "className") merged[key] = `${our} ${their}`;
    else if (key === "style") merged[key] = { ...our, ...their };
    else if (key.startsWith("on")) {
      merged[key] = (event: unknown) => {
        (their as Handler)(event);
        (our as Handler)(event);
      };
    } else merged[key] = their;
  }
  return merged as Ours & Theirs;
}
