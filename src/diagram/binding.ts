// Keeps one picture in step with `elements`. An update compares values and writes those that differ,
// so its cost does not depend on the size of the file.
import { isMotionValue, type LiveValue } from "../shared/liveValue.js";
import type { LivePicture } from "../svg/dom/vectorView.js";
import { copiesFor } from "./overrides/symbolCopies.js";
import { show, showAgain, type Override } from "./overrides/overrides.js";
import type { Target } from "./overrides/target.js";
import { PROPERTIES, type PropertyName } from "./overrides/properties.js";
import { selfAndAncestors } from "./layout/measure.js";
import { needsProxy, type ElementProxy } from "./interaction/proxy.js";
import type { ProxyLayer } from "./interaction/proxyLayer.js";
import type { BoundsTracker } from "./layout/boundsTracker.js";
import type { SvgElements, SvgElementState } from "./types.js";

type ValueName = PropertyName | "label" | "pressed";

const VALUE_NAMES = [...Object.keys(PROPERTIES), "label", "pressed"] as ValueName[];
const EMPTY_STATE: SvgElementState = {};

interface Entry {
  target: Target;
  state: SvgElementState;
  overrides: Partial<Record<PropertyName, Override>>;
  /** For each MotionValue, the way to stop following it. */
  stops: Partial<Record<ValueName, () => void>>;
  proxy?: ElementProxy;
}

interface Collaborators {
  find(name: string): SVGElement | undefined;
  tracker: BoundsTracker;
  proxies: ProxyLayer;
}

export function bindElements(picture: LivePicture, { find, tracker, proxies }: Collaborators) {
  const entries = new Map<string, Entry>();
  const copies = copiesFor(picture);
  let changed: Override[] = [];

  function open(name: string): Entry | undefined {
    const element = find(name);
    if (!element) return undefined;
    const target = {
      name,
      element,
      copies,
      svg: picture.svg,
      depth: selfAndAncestors(element).length,
    };
    const entry = { target, state: EMPTY_STATE, overrides: {}, stops: {} };
    entries.set(name, entry);
    return entry;
  }

  function setOverride(entry: Entry, name: PropertyName, given: unknown): void {
    const override = (entry.overrides[name] ??= { target: entry.target, name, value: undefined });
    const value = given ?? undefined;
    if (Object.is(override.value, value)) return;
    override.value = value;
    changed.push(override);
  }

  function showChanged(): void {
    const overrides = changed;
    changed = [];
    show(overrides, tracker.moved);
  }

  function setValue(entry: Entry, name: ValueName, given: unknown): void {
    entry.stops[name]?.();
    entry.stops[name] = undefined;
    const live = isMotionValue(given) ? (given as LiveValue<unknown>) : undefined;
    if (name === "label" || name === "pressed") {
      entry.stops[name] = live?.on("change", () => entry.proxy?.update(entry.state));
      return;
    }
    setOverride(entry, name, live ? live.get() : given);
    entry.stops[name] = live?.on("change", () => {
      setOverride(entry, name, live.get());
      showChanged();
    });
  }

  /** Says whether the part has gained a stand-in. */
  function setState(entry: Entry, state: SvgElementState): boolean {
    for (const name of VALUE_NAMES) {
      if (state[name] !== entry.state[name]) setValue(entry, name, state[name]);
    }
    entry.state = state;
    const hadControl = entry.proxy !== undefined;
    if (needsProxy(state)) {
      entry.proxy ??= proxies.add(entry.target);
      entry.proxy.update(state);
      return !hadControl;
    }
    if (entry.proxy) proxies.delete(entry.proxy);
    entry.proxy = undefined;
    return false;
  }

  function update(elements: SvgElements): void {
    const names = Object.keys(elements);
    let hasNewControl = false;
    let kept = 0;
    for (const name of names) {
      const entry = entries.get(name) ?? open(name);
      if (!entry) continue;
      kept++;
      const state = elements[name] || EMPTY_STATE;
      if (state !== entry.state && setState(entry, state)) hasNewControl = true;
    }
    if (kept < entries.size) {
      for (const [name, entry] of entries) {
        if (Object.hasOwn(elements, name)) continue;
        setState(entry, EMPTY_STATE);
        entries.delete(name);
      }
    }
    showChanged();
    if (hasNewControl) proxies.arrange(names.flatMap((name) => entries.get(name)?.proxy ?? []));
  }

  return {
    update,
    measureAgain() {
      const overrides = [...entries.values()].flatMap((entry) => Object.values(entry.overrides));
      showAgain(overrides, tracker.moved);
    },
    /** Stops following MotionValues, and leaves the picture as it is. */
    abandon() {
      for (const { stops } of entries.values()) for (const stop of Object.values(stops)) stop?.();
    },
  };
}
