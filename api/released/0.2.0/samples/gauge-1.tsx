import { Gauge } from "knurl";

const zones = [{ from: 24, color: "var(--knurl-danger)", label: "Overvoltage" }];

export const Volts = ({ volts }: { volts: number | null }) => (
  <Gauge label="Output" unit="V" max={30} value={volts} target={12} zones={zones} />
);
