import * as Slider from "@radix-ui/react-slider";
import { ignore } from "../page/ignore.js";

export const slider = (value) => (
  <Slider.Root className="slider" value={[value]} onValueChange={ignore}>
    <Slider.Track className="track">
      <Slider.Range className="fill" />
    </Slider.Track>
    <Slider.Thumb className="thumb" aria-label="Gain" />
  </Slider.Root>
);
