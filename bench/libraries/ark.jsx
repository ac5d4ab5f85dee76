import { AngleSlider } from "@ark-ui/react/angle-slider";
import { NumberInput } from "@ark-ui/react/number-input";
import { ignore } from "../page/ignore.js";
import { MINUS, PLUS, TWO_DECIMALS } from "../page/parts.jsx";

export const dial = (value) => (
  <AngleSlider.Root aria-label="Gain" value={value} onValueChange={ignore}>
    <AngleSlider.Control className="knob">
      <AngleSlider.Thumb className="knob-pointer" />
    </AngleSlider.Control>
  </AngleSlider.Root>
);

export const spinBox = (value) => (
  <NumberInput.Root
    className="field"
    min={0}
    max={100}
    formatOptions={TWO_DECIMALS}
    value={value.toFixed(2)}
    onValueChange={ignore}
  >
    <NumberInput.Input aria-label="Gain" />
    <NumberInput.DecrementTrigger>{MINUS}</NumberInput.DecrementTrigger>
    <NumberInput.IncrementTrigger>{PLUS}</NumberInput.IncrementTrigger>
  </NumberInput.Root>
);
