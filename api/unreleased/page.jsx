import * as knurl from "knurl";

const { CapacityMeter, Dial, Gauge, Indicator, Readout, Slider, SpinBox, Switch } = knurl;
const zones = [{ from: 20, color: "orange", label: "high" }];

export const Page = () => (
  <>
    <Dial label="Pot" turns={10} pending />
    <Slider label="Level" pending />
    <SpinBox label="Count" pending />
    <CapacityMeter label="Level" value={50} marks={[50]} />
    <Gauge label="Heading" value={50} marks={[50]} wrapping />
    <Gauge label="Tuning" min={1e7} max={1e7 + 0.1} unit="Hz" style={{ width: 80 }} />
    <Readout label="Supply" value={30} zones={zones} stale />
    <Readout label="Supply" value={null} />
    <Switch label="Output" defaultChecked reading={false} pending />
    <Indicator label="Lock" value blink onLabel="Locked" />
    <Indicator label="Lock" value={null} />
    <Indicator label="Lock" value stale />
  </>
);
