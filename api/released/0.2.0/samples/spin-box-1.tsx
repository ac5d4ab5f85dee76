import { DoubleSpinBox, SpinBox } from "knurl";

export const Zoom = () => (
  <SpinBox label="Zoom" max={1000} step={10} suffix="%" specialValueText="Automatic" />
);
export const Price = () => (
  <DoubleSpinBox
    label="Price"
    max={Infinity}
    formatOptions={{ style: "currency", currency: "EUR" }}
  />
);
