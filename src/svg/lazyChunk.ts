import { toSvgError } from "./errors.js";

/**
 * Wraps a dynamic import. A success is cached, because repeating an import is slow. A failure
 * becomes a `network` error and is not cached, so the next call asks again.
 */
export function lazyChunk<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let failures = 0;

  /** Chromium remembers that a module's URL failed, and only requests it again under another. */
  function retry(cause: unknown): Promise<Module> {
    const url = /dynamically imported module: (https?:\S+)$/.exec(String(cause))?.[1];
    if (!url || failures === 0) throw cause;
    const fresh = `${url}${url.includes("?") ? "&" : "?"}retry=${failures}`;
    return import(/* @vite-ignore */ /* webpackIgnore: true */ fresh);
  }

  return () =>
    (loading ??= load()
      .catch(retry)
      .catch((cause: unknown) => {
        loading = undefined;
        failures++;
        throw toSvgError(cause, "network", "Could not load Knurl's code");
      }));
}
