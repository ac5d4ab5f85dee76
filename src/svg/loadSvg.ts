import { SvgError, toSvgError } from "./errors.js";
import { resolveLimits } from "./limits.js";
import { readSource } from "./source.js";
import type { LoadSvgOptions, SvgRenderer, SvgSource } from "./types.js";

/** Importing a module again is far from free. A failure is not kept, so that it can be retried. */
function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

const loadEngine = /* @__PURE__ */ once(() => import("./engine.js"));
const loadSanitiser = /* @__PURE__ */ once(() => import("./dom/purify.js"));

/** A parsed file, from which renderers cost next to nothing. */
export interface LoadedSvg {
  /** The length of the file's text. */
  length: number;
  createRenderer(): SvgRenderer;
}

export async function loadShared(source: SvgSource, options: LoadSvgOptions): Promise<LoadedSvg> {
  const { signal, trusted } = options;
  if (typeof document === "undefined") {
    throw new SvgError("render", "SVG loads only in a page, not on a server or in a worker.");
  }
  try {
    signal?.throwIfAborted();
    const [content, engine, sanitiser] = await Promise.all([
      readSource(source, resolveLimits(options), signal),
      loadEngine(),
      trusted ? undefined : loadSanitiser(),
    ]);
    signal?.throwIfAborted();
    const drawing = await engine.createDrawing(content, options, sanitiser?.purify);
    signal?.throwIfAborted();
    return { length: drawing.length, createRenderer: () => new engine.Renderer(drawing) };
  } catch (error) {
    signal?.throwIfAborted();
    throw toSvgError(error, "render", "Could not load the SVG");
  }
}

/** Loads and sanitises an SVG file. Rejects with an `SvgError` that names the cause. */
export async function loadSvg(source: SvgSource, options: LoadSvgOptions = {}) {
  return (await loadShared(source, options)).createRenderer();
}
