import { SvgError, toSvgError } from "./errors.js";
import { checkLimit } from "./limits.js";
import type { SvgLimits, SvgSource } from "./types.js";

export const isMarkup = (source: string): boolean => /^\s*</.test(source);

/** Splits a URL from its fragment, which chooses a view of the same file. */
export function splitFragment(source: SvgSource): { file: SvgSource; fragment?: string } {
  const url = source && typeof source === "object" && "href" in source ? source.href : source;
  if (typeof url !== "string" || isMarkup(url)) return { file: source };
  const hash = url.indexOf("#");
  return hash > 0 ? { file: url.slice(0, hash), fragment: url.slice(hash + 1) } : { file: url };
}

/** Reads a stream to its end, or only as far as the limit. */
export async function collect(
  stream: ReadableStream<Uint8Array>,
  limits: SvgLimits,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  const cancel = () => void reader.cancel().catch(() => {});
  const chunks: Uint8Array[] = [];
  let length = 0;
  signal?.addEventListener("abort", cancel);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (!ArrayBuffer.isView(next.value)) {
        throw new SvgError("invalid-argument", "The stream must give bytes.");
      }
      length += next.value.length;
      checkLimit(limits, "maxBytes", length);
      chunks.push(next.value);
    }
  } finally {
    signal?.removeEventListener("abort", cancel);
    cancel();
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** For jsdom, whose Blob has no other way to be read. With an encoding, it gives text. */
export function readBlob(blob: Blob, encoding?: string): Promise<string | ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result ?? "");
    reader.onerror = () => reject(reader.error);
    if (encoding) reader.readAsText(blob, encoding);
    else reader.readAsArrayBuffer(blob);
  });
}

async function readResponse(response: Response, limits: SvgLimits, signal?: AbortSignal) {
  // Mocks of `fetch` often have no body stream.
  const stream = response.body && "getReader" in response.body ? response.body : undefined;
  if (!response.ok) {
    stream?.cancel().catch(() => {});
    const status = `HTTP ${response.status} ${response.statusText}`.trim();
    throw new SvgError("http", `${response.url || "The server"} answered ${status}.`);
  }
  return stream ? collect(stream, limits, signal) : new Uint8Array(await response.arrayBuffer());
}

// Objects are told apart by their members, since `instanceof` fails for those of another frame.
async function read(
  source: SvgSource,
  limits: SvgLimits,
  signal?: AbortSignal,
): Promise<string | Uint8Array> {
  if (typeof source === "string") {
    if (isMarkup(source) || !source.trim()) return source;
    return read(await fetch(source, { signal }), limits, signal);
  }
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (source && typeof source === "object") {
    if ("href" in source) return read(source.href, limits, signal);
    if ("byteLength" in source) return new Uint8Array(source);
    if ("getReader" in source) return collect(source, limits, signal);
    if ("ok" in source) return readResponse(source, limits, signal);
    if ("size" in source && "slice" in source) {
      if (typeof source.stream === "function") return collect(source.stream(), limits, signal);
      checkLimit(limits, "maxBytes", source.size);
      return read(await readBlob(source), limits, signal);
    }
  }
  throw new SvgError(
    "invalid-argument",
    "The source must be a URL, markup, bytes, a Blob, a Response or a stream.",
  );
}

/** Any source as markup or bytes. The Content-Type is ignored, because it is so often wrong. */
export function readSource(
  source: SvgSource,
  limits: SvgLimits,
  signal?: AbortSignal,
): Promise<string | Uint8Array> {
  return read(source, limits, signal).catch((error: unknown) => {
    const isUrl = typeof source === "string" || source instanceof URL;
    const name = isUrl ? `${source}`.slice(0, 200) : "the source";
    throw toSvgError(error, "network", `Could not read ${name}`);
  });
}
