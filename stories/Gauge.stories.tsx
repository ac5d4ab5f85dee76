import type { Meta, StoryObj } from "@storybook/react-vite";
import { useSpring } from "framer-motion";
import { Gauge, Slider, SpinBox, useGauge } from "knurl";
import { useState } from "react";

const zones = [
  { from: 700_000, color: "var(--knurl-warning)", label: "High" },
  { from: 880_000, color: "var(--knurl-danger)", label: "Too high" },
];

const meta = {
  title: "Components/Gauge",
  component: Gauge,
  args: { label: "Pressure", value: 620_000, max: 1e6, unit: "Pa", zones, target: 500_000 },
  argTypes: {
    value: { control: { type: "range", min: -1e5, max: 1.1e6, step: 1000 } },
  },
  render: (args) => <Gauge {...args} style={{ maxWidth: 240 }} />,
} satisfies Meta<typeof Gauge>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Playground: Story = {};

/** A gauge fills its container's width, and its box fits its sweep. */
export const SizesAndShapes: Story = {
  render: (args) => (
    <div className="row">
      {[80, 160, 400].map((maxWidth) => (
        <Gauge key={maxWidth} {...args} style={{ maxWidth }} />
      ))}
      <Gauge {...args} variant="arc" style={{ maxWidth: 160 }} />
      <Gauge {...args} sweep={180} style={{ maxWidth: 160 }} />
      <Gauge {...args} sweep={180} variant="arc" ticks={0} style={{ maxWidth: 160 }} />
    </div>
  ),
};

/** A reading is never falsified. */
export const DoubtfulReadings: Story = {
  render: (args) => (
    <div className="row">
      <Gauge {...args} label="Off the scale" value={1.24e6} style={{ maxWidth: 160 }} />
      <Gauge {...args} label="No data" value={null} style={{ maxWidth: 160 }} />
      <Gauge {...args} label="Connection lost" stale style={{ maxWidth: 160 }} />
    </div>
  ),
};

/** With `wrapping`, the needle passes north the short way. `marks` names the points. */
export const Compass: Story = {
  render: function Render() {
    const [heading, setHeading] = useState(350);
    const marks = ["N", "E", "S", "W"].map((label, index) => ({ value: index * 90, label }));
    return (
      <div className="row">
        <Gauge
          label="Heading"
          unit="°"
          max={360}
          wrapping
          marks={marks}
          value={heading}
          style={{ maxWidth: 200 }}
        />
        <SpinBox
          label="Steer"
          suffix="°"
          max={359}
          step={5}
          wrapping
          value={heading}
          onValueChange={setHeading}
        />
      </div>
    );
  },
};

function Vu() {
  const level = useSpring(-12, { stiffness: 182.25, damping: 21.87 });
  const range = { min: -20, max: 3, unit: "dB" };
  return (
    <div className="stack" style={{ maxWidth: 280 }}>
      <Gauge
        {...range}
        label="VU"
        value={level}
        sweep={110}
        peakHold={1500}
        showValue={false}
        zones={[{ from: 0, color: "var(--knurl-danger)", label: "Over" }]}
      />
      <Slider
        {...range}
        label="Signal"
        defaultValue={-12}
        onValueChange={(to) => level.set(to)}
        showValue
      />
    </div>
  );
}

/** A spring gives the needle the ballistics of a VU meter, and no parent renders as it moves. */
export const VuMeter: Story = { render: () => <Vu /> };

function Wind({ speed }: { speed: number }) {
  const gauge = useGauge({ label: "Wind", value: speed, max: 40, unit: "m/s", sweep: 180 });
  return (
    <svg {...gauge.rootProps} width={200} viewBox="-100 -100 200 110">
      {gauge.ticks.map(({ value, angle, fraction }) => (
        <circle
          key={value}
          cy={-90}
          r={4}
          transform={`rotate(${angle})`}
          fill={fraction <= gauge.fraction ? "var(--knurl-accent)" : "var(--knurl-track)"}
        />
      ))}
      <text textAnchor="middle" fontSize={28} fontWeight={300} fill="var(--knurl-text)">
        {gauge.text}
      </text>
    </svg>
  );
}

/** A fan of lamps, from `useGauge` alone. */
export const FromTheBareHook: Story = { render: () => <Wind speed={23} /> };
