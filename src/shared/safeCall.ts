/** One render may call a faulty `format` for every tick, so each message is reported once at a time. */
const recentErrors = /* @__PURE__ */ new Set<string>();

function report(error: unknown): void {
  const message = String(error);
  if (recentErrors.has(message)) return;
  recentErrors.add(message);
  queueMicrotask(() => recentErrors.delete(message));
  (globalThis.reportError ?? console.error)(error);
}

/**
 * Calls a user's function, if there is one. If it throws, the error is reported as an uncaught one
 * would be and the result is `undefined`, so that the widget can finish what it was doing.
 */
export function safeCall<Args extends unknown[], Result>(
  callback: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined {
  try {
    return callback?.(...args);
  } catch (error) {
    report(error);
    return undefined;
  }
}
