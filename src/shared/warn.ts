const warned = /* @__PURE__ */ new Set<string>();

/**
 * Whether `process.env.NODE_ENV` can be read, which it cannot in a page with no bundler. `typeof process`
 * would not tell, because a bundler replaces that whole expression and defines no `process`.
 */
export const HAS_ENV = /* @__PURE__ */ (() => {
  try {
    return process.env.NODE_ENV !== null;
  } catch {
    return false;
  }
})();

/**
 * Reports a bad prop once. Call it under `HAS_ENV && process.env.NODE_ENV !== "production"`, so that a
 * bundler can remove the message from a production build.
 */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`Knurl: ${message}`);
}
