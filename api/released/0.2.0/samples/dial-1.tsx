import { Dial } from "knurl";

export const Gain = () => <Dial label="Gain" defaultValue={40} notchesVisible showValue />;
export const Pan = () => (
  <Dial
    label="Pan"
    min={-50}
    max={50}
    defaultValue={0}
    origin={0}
    resetValue={0}
    dragMode="vertical"
  />
);
export const Heading = () => <Dial label="Heading" wrapping max={359} startAngle={0} />;
