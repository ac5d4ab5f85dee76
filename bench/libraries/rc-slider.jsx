import Slider from "rc-slider";
import "rc-slider/assets/index.css";
import { ignore } from "../page/ignore.js";

export const slider = (value) => (
  <Slider ariaLabelForHandle="Gain" value={value} onChange={ignore} />
);
