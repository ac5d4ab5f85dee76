import type { Meta, StoryObj } from "@storybook/react-vite";
import { useAnimationFrame, useMotionValue } from "framer-motion";
import { Readout, Switch } from "knurl";
import { useState } from "react";

const meta = {
  title: "Components/Readout",
  component: Readout,
  args: { label: "Supply", value: 12.5, unit: "V", fixedDecimals: 3 },
  argTypes: { value: { control: { type: "range", min: 0, max: 100, step: 0.1 } } },
} satisfies Meta<typeof Readout>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Playground: Story = {};

/** `fixedPrefix` and `fixedDecimals` keep the digits of a live number in their places. */
export const FixedFormat: Story = {
  render: () => (
    <div className="row">
      <Readout label="Automatic" unit="V" value={0.0004} />
      <Readout label="Held in volts" unit="V" value={0.0004} fixedPrefix="" fixedDecimals={4} />
      <Readout label="Held in MHz" unit="Hz" value={2.4e9} fixedPrefix="M" fixedDecimals={6} />
    </div>
  ),
};

const zones = [
  { from: 70, color: "var(--knurl-warning)", label: "Hot" },
  { from: 90, inclusive: true, color: "var(--knurl-danger)", label: "Too hot" },
];

/** A zone starts above its `from`, or at it with `inclusive`. */
export const ZonesAndMissingData: Story = {
  render: () => (
    <div className="row" style={{ alignItems: "start" }}>
      <Readout label="Inlet" unit="°C" zones={zones} value={70} />
      <Readout label="Jacket" unit="°C" zones={zones} value={82} />
      <Readout label="Core" unit="°C" zones={zones} value={90} />
      <Readout label="Outlet" unit="°C" zones={zones} value={64} stale />
      <Readout label="Spare" unit="°C" zones={zones} value={null} />
    </div>
  ),
};

/** A `MotionValue` changes the text in every frame, with no React render. */
export const FastValue: Story = {
  render: function Render() {
    const [isRunning, setRunning] = useState(false);
    const volts = useMotionValue(5);
    useAnimationFrame((time) => {
      if (isRunning) volts.set(5 + Math.sin(time / 500));
    });
    return (
      <div className="row">
        <Readout label="Ripple" unit="V" fixedPrefix="" fixedDecimals={3} value={volts} />
        <Switch label="Run" checked={isRunning} onCheckedChange={setRunning} />
      </div>
    );
  },
};
