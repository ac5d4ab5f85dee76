type Props = Record<string, unknown>;
type Handler = (event: unknown) => void;

function combine(key: string, our: unknown, their: unknown): unknown {
  if (key === "className") return `${our} ${their}`;
  if (key === "style") return { ...(our as Props), ...(their as Props) };
  if (!/^on/.test(key)) return their;
  return (event: unknown) => {
    (their as Handler)(event);
    (our as Handler)(event);
  };
}

/**
 * Merges a caller's DOM props with ours. Class names and styles combine, and both handlers run, the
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
    merged[key] = our && their ? combine(key, our, their) : (their ?? our);
  }
  return merged as Ours & Theirs;
}
