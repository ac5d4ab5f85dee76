const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === "object" &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !("$$typeof" in value));

/**
 * Compares arrays and plain objects by their contents, so that one written inline equals the last
 * render's. Anything else, including a React element, is compared by identity. `depth` ends the
 * search in an object that refers to itself.
 */
export function isEqual(a: unknown, b: unknown, depth = 4): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isData(a) || !isData(b)) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index], depth - 1));
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isEqual(a[key], b[key], depth - 1))
  );
}
