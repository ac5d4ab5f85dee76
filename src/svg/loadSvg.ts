import { SvgError, toSvgError } from "./errors.js";
import { lazyChunk } from "./lazyChunk.js";
import { resolveLimits } from "./limits.js";
import { checkOptions } from "./props.js";
import { readSource, splitFragment } from "./source.js";
import type { LoadSvgOptions, SvgRenderer, SvgSource } from "./types.js";

const loadEngine = /* @__PURE__ */ lazyChunk(() => import("./engine.js"));
const loadSanitiser = /* @__PURE__ */ lazyChunk(() => import("./dom/purify.js"));

/** A parsed file, from which renderers are cheap to create. */
export interface LoadedSvg {
  /** The length of the file's text. */
  length: number;
  /** `fragment` is what follows the `#` in the file's URL. */
  createRenderer(fragment: string | undefined): SvgRenderer;
}

/** Older versions of jsdom have no `signal.throwIfAborted`. */
function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

export async function loadShared(
  source: SvgSource,
  options: LoadSvgOptions,
  read = readSource,
): Promise<LoadedSvg> {
  const { signal, trusted } = options;
  if (typeof document === "undefined") {
    throw new SvgError("render", "SVG loads only in a page, not on a server or in a worker.");
  }
  try {
    throwIfAborted(signal);
    const [content, engine, sanitiser] = await Promise.all([
      read(source, resolveLimits(options), signal),
      loadEngine(),
      trusted ? undefined : loadSanitiser(),
    ]);
    throwIfAborted(signal);
    const drawing = await engine.createDrawing(content, options, sanitiser);
    throwIfAborted(signal);
    return {
      length: drawing.length,
      createRenderer: (fragment) => new engine.Renderer(engine.viewOf(drawing, fragment)),
    };
  } catch (error) {
    throwIfAborted(signal);
    throw toSvgError(error, "render", "Could not load the SVG");
  }
}

/** Loads and sanitises an SVG file. Rejects with an `SvgError` that names the cause. */
export async function loadSvg(source: SvgSource, options: LoadSvgOptions = {}) {
  const { file, fragment } = splitFragment(source);
  return (await loadShared(file, checkOptions(options))).createRenderer(fragment);
}
