import { DoubleSpinBox } from "knurl";

export const Capacitor = () => (
  <DoubleSpinBox label="Capacitance" unit="F" max={1} step={1e-7} defaultValue={4.7e-6} />
);
