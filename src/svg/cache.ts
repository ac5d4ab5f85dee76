import { loadShared, type LoadedSvg } from "./loadSvg.js";
import { isMarkup, readSource, splitFragment } from "./source.js";
import type { SvgOptions, SvgSource } from "./types.js";

/** Limits on cached files that are no longer shown: their number, and their total length. */
const MAX_IDLE_FILES = 100;
const MAX_IDLE_LENGTH = 4_000_000;

interface Entry {
  source: SvgSource;
  optionsKey: string;
  loading: Promise<LoadedSvg>;
  controller: AbortController;
  users: number;
  /** Known once the file has loaded. */
  length?: number;
}

const entries = /* @__PURE__ */ new Map<SvgSource, Entry[]>();
/** Oldest first. */
const idle = /* @__PURE__ */ new Set<Entry>();

/** A cache key for options. It does not depend on the order of their properties. */
export const keyOf = (options: SvgOptions): string =>
  Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .sort()
    .join();

function evict(entry: Entry): void {
  const others = entries.get(entry.source)?.filter((other) => other !== entry) ?? [];
  if (others.length > 0) entries.set(entry.source, others);
  else entries.delete(entry.source);
  idle.delete(entry);
  entry.controller.abort();
}

const consumedSources = /* @__PURE__ */ new WeakMap<object, ReturnType<typeof readSource>>();

/**
 * A Response or a stream can be read only once, and a component may need it again, as when an
 * `<Activity>` shows it anew. So it is read to its end, and its bytes live as long as it does.
 */
const readCached: typeof readSource = (source, limits, signal) => {
  const isReadOnce = typeof source === "object" && ("getReader" in source || "ok" in source);
  if (!isReadOnce) return readSource(source, limits, signal);
  const content = consumedSources.get(source) ?? readSource(source, limits);
  consumedSources.set(source, content);
  return content;
};

function start(source: SvgSource, options: SvgOptions): Entry {
  const controller = new AbortController();
  const loading = loadShared(source, { ...options, signal: controller.signal }, readCached);
  const entry: Entry = { source, optionsKey: keyOf(options), loading, controller, users: 0 };
  entries.set(source, [...(entries.get(source) ?? []), entry]);
  loading.then(
    ({ length }) => (entry.length = length),
    () => evict(entry),
  );
  return entry;
}

function markIdle(entry: Entry): void {
  if (entry.users > 0) return;
  // Bytes may be changed by their owner, so only URLs and markup stay cached.
  if (entry.length === undefined || typeof entry.source !== "string") return evict(entry);
  idle.add(entry);
  let total = [...idle].reduce((sum, { length = 0 }) => sum + length, 0);
  for (const oldest of idle) {
    if (idle.size <= MAX_IDLE_FILES && total <= MAX_IDLE_LENGTH) break;
    total -= oldest.length ?? 0;
    evict(oldest);
  }
}

/** A relative URL names another file after each navigation. */
function absolute(source: SvgSource): SvgSource {
  if (typeof source !== "string" || !source.trim() || isMarkup(source)) return source;
  try {
    return new URL(source, document.baseURI).href;
  } catch {
    return source;
  }
}

/** Loads a source, or shares a load that has started. The caller must call `release`. */
export function acquire(given: SvgSource, options: SvgOptions) {
  const { file, fragment } = splitFragment(given);
  const source = absolute(file);
  const optionsKey = keyOf(options);
  const entry =
    entries.get(source)?.find((one) => one.optionsKey === optionsKey) ?? start(source, options);
  entry.users++;
  idle.delete(entry);
  return {
    loading: entry.loading,
    fragment,
    release() {
      entry.users--;
      // Not at once: StrictMode and a change of key unmount, then mount again straight away.
      void Promise.resolve().then(() => markIdle(entry));
    },
  };
}
