import { selfAndAncestors } from "../layout/measure.js";
import type { Values } from "../values.js";
import { applyOverrides, isClassOverride, type Override } from "./overrides.js";
import { propertiesUsing } from "./properties.js";
import type { PictureContext, Property, Target } from "./target.js";

/** Holds the overrides of one picture, and collects those that must be drawn again. */
export function createOverrideQueue(context: PictureContext, onMove: (element: Element) => void) {
  const byTarget = new Map<Target, Map<Property, Override>>();
  const targetsOf = new Map<Element, Set<Target>>();
  const changed = new Set<Override>();

  function outdate(target: Target): void {
    for (const override of byTarget.get(target)?.values() ?? []) {
      if (!override.write || isClassOverride(override)) continue;
      override.isOutdated = true;
      changed.add(override);
    }
  }

  /** Classes come first, because the other overrides depend on the rules that they switch. */
  function applyClasses(classes: Override[]): void {
    for (const override of classes) changed.delete(override);
    applyOverrides(classes, onMove);
    if (!context.appCss.hasRules()) return;
    for (const { target } of classes) {
      const related = [
        ...selfAndAncestors(target.element),
        ...target.element.querySelectorAll("*"),
      ];
      for (const element of related) targetsOf.get(element)?.forEach(outdate);
    }
  }

  return {
    /** Notes that one of a target's values has changed. */
    change(target: Target, name: keyof Values, values: Values): void {
      let overrides = byTarget.get(target);
      if (!overrides) {
        overrides = new Map();
        byTarget.set(target, overrides);
        targetsOf.set(target.element, (targetsOf.get(target.element) ?? new Set()).add(target));
      }
      for (const property of propertiesUsing(name)) {
        if (!overrides.has(property) && property.isActive(values)) {
          overrides.set(property, { target, property, values });
        }
        const override = overrides.get(property);
        if (override) changed.add(override);
      }
    },
    remove(target: Target): void {
      for (const override of byTarget.get(target)?.values() ?? []) {
        override.values = undefined;
        changed.add(override);
      }
      byTarget.delete(target);
      targetsOf.get(target.element)?.delete(target);
    },
    /** Has a target read the file's styles and geometry again. */
    outdate,
    outdateAll: () => [...byTarget.keys()].forEach(outdate),
    /** Draws all that has changed. */
    flush(): void {
      if (changed.size === 0) return;
      let overrides = [...changed];
      if (overrides.some(isClassOverride)) {
        applyClasses(overrides.filter(isClassOverride));
        overrides = [...changed];
      }
      changed.clear();
      applyOverrides(overrides, onMove);
    },
  };
}
