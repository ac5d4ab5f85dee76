const warned = /* @__PURE__ */ new Set<string>();

/**
 * Reports a bad prop once. Call it under `process.env.NODE_ENV !== "production"`, so that the
 * message leaves production bundles too.
 */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`Knurl: ${message}`);
}
