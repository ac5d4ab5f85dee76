import type { Phases } from "../motion/loop.js";
import type { Values } from "../values.js";
import { className } from "./properties.js";
import type { Property, Target, Writer } from "./target.js";

/** One property of one target. */
export interface Override {
  target: Target;
  property: Property;
  /** The entry's values, or `undefined` once the target is no longer driven. */
  values: Values | undefined;
  /** Set from when the property is prepared until it is removed. */
  write?: Writer;
  /** Set when what was read in `prepare` may be out of date. */
  isOutdated?: boolean;
  prepareKey?: unknown;
  layoutKey?: unknown;
  /** Lets an animation carry on where it was, when the property is prepared again. */
  phases?: Phases;
}

const activeValues = ({ property, values }: Override) =>
  values && property.isActive(values) ? values : undefined;

function prepare(overrides: Override[]): void {
  for (const { target, property } of overrides) {
    target.context.copies.separateClonesOf(target.element);
    property.arrange?.(target);
  }
  try {
    for (const override of overrides) {
      const { target, property, values } = override;
      if (values) {
        override.write = property.prepare(target, values, (override.phases ??= new Map()));
      }
    }
  } finally {
    overrides[0]?.target.context.geometry.release();
  }
}

/** Draws overrides whose values have changed. All reads come before all writes. */
export function applyOverrides(overrides: Override[], onMove: (element: Element) => void) {
  const unprepared: Override[] = [];
  for (const override of overrides) {
    const values = activeValues(override);
    const prepareKey = values && override.property.prepareKey?.(values);
    const layoutKey = values && override.property.layoutKey?.(values);
    if (override.isOutdated || layoutKey !== override.layoutKey) onMove(override.target.element);
    if (!values || override.isOutdated || prepareKey !== override.prepareKey) {
      override.write?.(undefined);
      override.write = undefined;
    }
    if (!values) override.phases = undefined;
    else if (!override.write) unprepared.push(override);
    override.isOutdated = false;
    override.prepareKey = prepareKey;
    override.layoutKey = layoutKey;
  }
  if (unprepared.length > 0) prepare(unprepared);
  for (const override of overrides) override.write?.(override.values);
}

export const isClassOverride = ({ property }: Override): boolean => property === className;
