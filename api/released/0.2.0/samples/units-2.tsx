import { Slider } from "knurl";

export const Cutoff = () => (
  <Slider
    label="Cutoff"
    unit="Hz"
    min={20}
    max={20_000}
    scale="log"
    stepType="travel"
    ticks="auto"
  />
);
