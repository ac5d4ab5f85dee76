// Keeps one picture in step with `elements`. An update compares values and writes those that differ,
// so its cost does not depend on the size of the file.
import { isMotionValue, type LiveValue } from "../shared/liveValue.js";
import type { LivePicture } from "../svg/dom/vectorView.js";
import { copiesFor } from "./look/copies.js";
import { show, showAgain, type Look } from "./look/looks.js";
import type { Part } from "./look/part.js";
import { PROPERTIES, type PropertyName } from "./look/properties.js";
import { lineageOf } from "./measure.js";
import { needsControl, type Control } from "./press/control.js";
import type { Controls } from "./press/controls.js";
import type { Tracker } from "./tracker.js";
import type { SvgElements, SvgElementState } from "./types.js";

type ValueName = PropertyName | "label" | "pressed";

const VALUE_NAMES = [...Object.keys(PROPERTIES), "label", "pressed"] as ValueName[];
const NOTHING: SvgElementState = {};

interface Entry {
  part: Part;
  state: SvgElementState;
  looks: Partial<Record<PropertyName, Look>>;
  /** For each MotionValue, the way to stop following it. */
  stops: Partial<Record<ValueName, () => void>>;
  control?: Control;
}

interface Collaborators {
  find(name: string): SVGElement | undefined;
  tracker: Tracker;
  controls: Controls;
}

export function bindElements(picture: LivePicture, { find, tracker, controls }: Collaborators) {
  const entries = new Map<string, Entry>();
  const copies = copiesFor(picture);
  let changed: Look[] = [];

  function open(name: string): Entry | undefined {
    const element = find(name);
    if (!element) return undefined;
    const part = { name, element, copies, svg: picture.svg, depth: lineageOf(element).length };
    const entry = { part, state: NOTHING, looks: {}, stops: {} };
    entries.set(name, entry);
    return entry;
  }

  function setLook(entry: Entry, name: PropertyName, given: unknown): void {
    const look = (entry.looks[name] ??= { part: entry.part, name, value: undefined });
    const value = given ?? undefined;
    if (Object.is(look.value, value)) return;
    look.value = value;
    changed.push(look);
  }

  function showChanged(): void {
    const looks = changed;
    changed = [];
    show(looks, tracker.moved);
  }

  function setValue(entry: Entry, name: ValueName, given: unknown): void {
    entry.stops[name]?.();
    entry.stops[name] = undefined;
    const live = isMotionValue(given) ? (given as LiveValue<unknown>) : undefined;
    if (name === "label" || name === "pressed") {
      entry.stops[name] = live?.on("change", () => entry.control?.update(entry.state));
      return;
    }
    setLook(entry, name, live ? live.get() : given);
    entry.stops[name] = live?.on("change", () => {
      setLook(entry, name, live.get());
      showChanged();
    });
  }

  /** Says whether the part has gained a stand-in. */
  function setState(entry: Entry, state: SvgElementState): boolean {
    for (const name of VALUE_NAMES) {
      if (state[name] !== entry.state[name]) setValue(entry, name, state[name]);
    }
    entry.state = state;
    const hadControl = entry.control !== undefined;
    if (needsControl(state)) {
      entry.control ??= controls.add(entry.part);
      entry.control.update(state);
      return !hadControl;
    }
    if (entry.control) controls.delete(entry.control);
    entry.control = undefined;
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
      const state = elements[name] || NOTHING;
      if (state !== entry.state && setState(entry, state)) hasNewControl = true;
    }
    if (kept < entries.size) {
      for (const [name, entry] of entries) {
        if (Object.hasOwn(elements, name)) continue;
        setState(entry, NOTHING);
        entries.delete(name);
      }
    }
    showChanged();
    if (hasNewControl) controls.arrange(names.flatMap((name) => entries.get(name)?.control ?? []));
  }

  return {
    update,
    measureAgain() {
      const looks = [...entries.values()].flatMap((entry) => Object.values(entry.looks));
      showAgain(looks, tracker.moved);
    },
    /** Stops following MotionValues, and leaves the picture as it is. */
    abandon() {
      for (const { stops } of entries.values()) for (const stop of Object.values(stops)) stop?.();
    },
  };
}
