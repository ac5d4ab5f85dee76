import { SpinBox } from "knurl";

export const IconSize = () => (
  <SpinBox
    label="Icon size"
    min={8}
    max={512}
    textFromValue={(side) => `${side} x ${side}`}
    valueFromText={(text) => Number(/^(\d+)( x \1)?$/.exec(text)?.[1])}
    stepBy={(side, steps) => side * 2 ** steps}
  />
);
