// The props that belong to a hook, so that a component can pass the others to its DOM element.

export const VALUE_OPTIONS = [
  "value",
  "defaultValue",
  "onValueChange",
  "onValueCommit",
  "disabled",
  "readOnly",
  "name",
  "form",
  "min",
  "max",
  "step",
  "pageStep",
  "wrapping",
  "label",
] as const;

export const RANGE_OPTIONS = [
  ...VALUE_OPTIONS,
  "scale",
  "invertedAppearance",
  "format",
  "invertedControls",
  "tracking",
  "onMove",
  "onPress",
  "onRelease",
  "origin",
  "showValue",
] as const;
