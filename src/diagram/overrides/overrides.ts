import type { Target, Property, Writer } from "./target.js";
import { PROPERTIES, type PropertyName } from "./properties.js";

/** One property of one part. */
export interface Override {
  target: Target;
  name: PropertyName;
  value: unknown;
  /** There from its first value until that is taken away. */
  write?: Writer<unknown>;
}

const propertyOf = ({ name }: Override) => PROPERTIES[name] as Property<unknown>;

function write(override: Override): void {
  const { value, target } = override;
  override.write?.(value === undefined ? value : propertyOf(override).check(value, target));
  if (value === undefined) override.write = undefined;
}

function prepare(overrides: Override[]): void {
  for (const override of overrides) {
    override.target.copies.separateClonesOf(override.target.element);
    propertyOf(override).arrange?.(override.target);
  }
  for (const override of overrides) override.write = propertyOf(override).prepare(override.target);
}

function showAll(overrides: Override[]): void {
  prepare(overrides.filter((override) => !override.write && override.value !== undefined));
  overrides.forEach(write);
}

/** Brings the picture in line with looks whose values have changed. All reads come before writes. */
export function show(overrides: Override[], onMove: (element: Element) => void): void {
  // Classes first, since the others depend on the rules that they switch.
  showAll(overrides.filter(({ name }) => name === "className"));
  showAll(overrides.filter(({ name }) => name !== "className"));
  for (const override of overrides)
    if (propertyOf(override).actions) onMove(override.target.element);
}

/** Measures anew, for looks that were prepared while the picture had no layout. */
export function showAgain(overrides: Override[], onMove: (element: Element) => void): void {
  for (const override of overrides) {
    override.write?.(undefined);
    override.write = undefined;
  }
  show(overrides, onMove);
}
