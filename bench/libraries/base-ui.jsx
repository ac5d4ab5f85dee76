import { Meter } from "@base-ui/react/meter";
import { NumberField } from "@base-ui/react/number-field";
import { Slider } from "@base-ui/react/slider";
import { ignore } from "../page/ignore.js";
import { MINUS, PLUS, TWO_DECIMALS } from "../page/parts.jsx";

export const slider = (value) => (
  <Slider.Root value={value} onValueChange={ignore}>
    <Slider.Control className="slider">
      <Slider.Track className="track">
        <Slider.Indicator className="fill" />
        <Slider.Thumb className="thumb" aria-label="Gain" />
      </Slider.Track>
    </Slider.Control>
  </Slider.Root>
);

export const spinBox = (value) => (
  <NumberField.Root
    className="field"
    min={0}
    max={100}
    format={TWO_DECIMALS}
    value={value}
    onValueChange={ignore}
  >
    <NumberField.Input aria-label="Gain" />
    <NumberField.Decrement>{MINUS}</NumberField.Decrement>
    <NumberField.Increment>{PLUS}</NumberField.Increment>
  </NumberField.Root>
);

export const meter = (value) => (
  <Meter.Root aria-label="Gain" value={value}>
    <Meter.Track className="bar">
      <Meter.Indicator className="bar-fill" />
    </Meter.Track>
  </Meter.Root>
);
