// Keeps one picture in step with `elements`. An update compares values and writes those that differ,
// so its cost does not depend on the size of the file.
import { isMotionValue, type LiveValue } from "../shared/liveValue.js";
import { needsProxy, type ElementProxy } from "./interaction/proxy.js";
import type { ProxyLayer } from "./interaction/proxyLayer.js";
import { selfAndAncestors } from "./layout/measure.js";
import type { Playback } from "./motion/playback.js";
import { createOverrideQueue } from "./overrides/overrideQueue.js";
import type { PictureContext, Target } from "./overrides/target.js";
import type { SvgElements, SvgElementState } from "./types.js";
import {
  checkState,
  DATA_NAMES,
  EMPTY_STATE,
  isDataName,
  parseValue,
  VALUE_NAMES,
  type ValueName,
  type Values,
} from "./values.js";

/** One key of `elements`. */
interface Entry {
  name: string;
  select: string | undefined;
  targets: Target[];
  state: SvgElementState;
  /** What is drawn. */
  values: Values;
  /** The data values that are missing now. While the entry is stale, their last values are drawn. */
  missing?: Set<ValueName>;
  /** The last good value of each data value. */
  lastData: Partial<Record<ValueName, unknown>>;
  /** For each MotionValue, the way to stop following it. */
  stops: Partial<Record<ValueName, () => void>>;
  proxy?: ElementProxy;
}

interface BindingSetup {
  context: PictureContext;
  proxies: ProxyLayer;
  match(name: string, select: string | undefined): SVGElement[];
  onMove(element: Element): void;
}

export function bindElements({ context, proxies, match, onMove }: BindingSetup) {
  const entries = new Map<string, Entry>();
  const queue = createOverrideQueue(context, onMove);
  let playback: Playback = "running";

  function open(name: string, select: string | undefined): Entry {
    const targets = match(name, select).map((element, _, all) => {
      const depth = selfAndAncestors(element).length;
      return { name, element, context, depth, layer: 0, specificity: -all.length };
    });
    const values = { playback };
    const entry = { name, select, targets, state: EMPTY_STATE, values, lastData: {}, stops: {} };
    entries.set(name, entry);
    return entry;
  }

  function close(entry: Entry): void {
    for (const stop of Object.values(entry.stops)) stop?.();
    entry.targets.forEach(queue.remove);
    if (entry.proxy) proxies.delete(entry.proxy);
    entries.delete(entry.name);
  }

  function draw(entry: Entry, name: keyof Values, value: unknown): void {
    if (Object.is(entry.values[name], value)) return;
    (entry.values as Record<keyof Values, unknown>)[name] = value;
    for (const target of entry.targets) queue.change(target, name, entry.values);
  }

  /** As on a gauge, a stale part keeps its last value when the data goes missing. */
  function drawData(entry: Entry, name: ValueName, value: unknown): void {
    const isMissing = Number.isNaN(value);
    if (!isMissing) entry.lastData[name] = value;
    if (isMissing) (entry.missing ??= new Set()).add(name);
    else entry.missing?.delete(name);
    draw(entry, name, isMissing && entry.values.stale ? (entry.lastData[name] ?? NaN) : value);
  }

  function setValue(entry: Entry, name: ValueName, given: unknown): void {
    const value = parseValue(entry.name, name, given);
    if (isDataName(name)) return drawData(entry, name, value);
    draw(entry, name, value);
    if (name !== "stale") return;
    for (const other of DATA_NAMES) if (entry.missing?.has(other)) drawData(entry, other, NaN);
  }

  function follow(entry: Entry, name: ValueName, given: unknown): void {
    entry.stops[name]?.();
    const live = isMotionValue(given) ? (given as LiveValue<unknown>) : undefined;
    setValue(entry, name, live ? live.get() : given);
    entry.stops[name] = live?.on("change", () => {
      setValue(entry, name, live.get());
      queue.flush();
      if (entry.proxy) proxies.update(entry.proxy, entry.state);
    });
  }

  function setState(entry: Entry, state: SvgElementState): void {
    for (const name of VALUE_NAMES) {
      if (!Object.is(state[name], entry.state[name])) follow(entry, name, state[name]);
    }
    entry.state = state;
    if (entry.targets.length > 0 && needsProxy(state)) {
      entry.proxy ??= proxies.add(entry.name, entry.targets, entry.values);
      proxies.update(entry.proxy, state);
    } else if (entry.proxy) {
      proxies.delete(entry.proxy);
      entry.proxy = undefined;
    }
  }

  /** Returns the names that now stand for other elements than before. */
  function update(elements: SvgElements): Set<string> {
    const states = new Map(Object.keys(elements).map((name) => [name, checkState(elements[name])]));
    const retargeted = new Set<string>();
    for (const entry of entries.values()) {
      const state = states.get(entry.name);
      if (state && state.select === entry.select) continue;
      if (entry.select !== undefined) retargeted.add(entry.name);
      close(entry);
    }
    const inTabOrder: ElementProxy[] = [];
    for (const [name, state] of states) {
      const { select } = state;
      if (select !== undefined && !entries.has(name)) retargeted.add(name);
      const entry = entries.get(name) ?? open(name, select);
      if (state !== entry.state) setState(entry, state);
      if (entry.proxy) inTabOrder.push(entry.proxy);
    }
    for (const { values, targets } of retargeted.size > 0 ? entries.values() : []) {
      if (typeof values.pivot === "string" && retargeted.has(values.pivot)) {
        targets.forEach(queue.outdate);
      }
    }
    proxies.arrange(inTabOrder);
    return retargeted;
  }

  return {
    update,
    setPlayback(next: Playback): void {
      if (next === playback) return;
      playback = next;
      for (const entry of entries.values()) draw(entry, "playback", playback);
    },
    /** Has every override read the file's styles again. */
    outdateAll: queue.outdateAll,
    /** Draws what the calls above have changed. */
    flush: queue.flush,
    elementsOf: (name: string) => entries.get(name)?.targets.map(({ element }) => element),
  };
}
