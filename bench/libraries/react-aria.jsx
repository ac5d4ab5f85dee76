import {
  Button,
  Input,
  Meter,
  NumberField,
  Slider,
  SliderThumb,
  SliderTrack,
} from "react-aria-components";
import { ignore } from "../page/ignore.js";
import { MINUS, PLUS, TWO_DECIMALS } from "../page/parts.jsx";

export const slider = (value) => (
  <Slider className="slider" aria-label="Gain" value={value} onChange={ignore}>
    <SliderTrack className="track">
      <div className="fill" style={{ width: `${value}%` }} />
      <SliderThumb className="thumb" />
    </SliderTrack>
  </Slider>
);

export const spinBox = (value) => (
  <NumberField
    className="field"
    aria-label="Gain"
    minValue={0}
    maxValue={100}
    formatOptions={TWO_DECIMALS}
    value={value}
    onChange={ignore}
  >
    <Input />
    <Button slot="decrement">{MINUS}</Button>
    <Button slot="increment">{PLUS}</Button>
  </NumberField>
);

export const meter = (value) => (
  <Meter className="bar" aria-label="Gain" value={value}>
    {({ percentage }) => <div className="bar-fill" style={{ width: `${percentage}%` }} />}
  </Meter>
);
