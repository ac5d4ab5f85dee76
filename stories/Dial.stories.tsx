import type { Meta, StoryObj } from "@storybook/react-vite";
import { Dial, Indicator, useDial, useTheme } from "knurl";
import { useState } from "react";

const meta = {
  id: "components-dial",
  title: "Components/Dial (knob)",
  component: Dial,
  args: { label: "Gain", defaultValue: 40, size: 128, showValue: true, notchesVisible: true },
  argTypes: { value: { control: false } },
} satisfies Meta<typeof Dial>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Drag it, or focus it and use the arrow keys or the wheel. Shift drags finely. */
export const Playground: Story = {};

/** A wrapping dial turns without end. `startAngle` puts 0 at the top. */
export const Compass: Story = {
  args: {
    label: "Heading",
    wrapping: true,
    max: 359,
    pageStep: 45,
    startAngle: 0,
    notchTarget: 5.6,
    defaultValue: 135,
    unit: "°",
  },
};

export const HalfGauge: Story = {
  args: {
    label: "Pressure",
    startAngle: -90,
    sweep: 180,
    max: 6,
    step: 0.1,
    pageStep: 1,
    defaultValue: 4.2,
  },
};

/** As on a mixing desk: drag up and down, and double-click to centre. */
export const PanKnob: Story = {
  args: {
    label: "Pan",
    min: -50,
    max: 50,
    origin: 0,
    resetValue: 0,
    defaultValue: -20,
    dragMode: "vertical",
    size: 96,
    notchesVisible: false,
  },
  render: function Render(args) {
    const { formatNumber } = useTheme();
    const side = (pan: number) => `${pan < 0 ? "L" : "R"} ${formatNumber(Math.abs(pan))}`;
    return <Dial {...args} format={(pan) => (pan === 0 ? "C" : side(pan))} />;
  },
};

/** Enter, or a click on the readout, opens a field. Type `1k5` or `2*440`. */
export const LogScale: Story = {
  args: {
    label: "Cutoff",
    scale: "log",
    stepType: "travel",
    min: 20,
    max: 20_000,
    unit: "Hz",
    defaultValue: 440,
    ticks: "auto",
    size: 180,
    editable: true,
  },
};

/** A drag sticks at the detent, and the small arrow is what the device reports. */
export const MarksAndReading: Story = {
  args: {
    label: "Valve",
    unit: "%",
    defaultValue: 70,
    reading: 55,
    detents: [50],
    marks: [
      { value: 0, label: "Shut" },
      { value: 50, label: "Half" },
      { value: 100, label: "Open" },
    ],
    notchesVisible: false,
    size: 144,
  },
};

/** A drag turns it from where it is, and a click changes nothing. */
export const Relative: Story = {
  args: { label: "Voltage", unit: "V", max: 30, step: 0.1, defaultValue: 1, relative: true },
};

/** A pot that takes ten turns from end to end, and shows which turn it is on. */
export const TenTurns: Story = {
  args: {
    label: "Offset",
    unit: "V",
    max: 10,
    step: 0.01,
    fixedPrefix: "",
    fixedDecimals: 2,
    defaultValue: 3.25,
    turns: 10,
    notchesVisible: false,
  },
};

/** An encoder has no end stops, so its range may be infinite. */
export const Encoder: Story = {
  args: { label: "Position", min: -Infinity, max: Infinity, defaultValue: 0, stepsPerTurn: 24 },
};

/** Keys, the wheel and a drag move from mark to mark, and typing matches the labels. */
export const Selector: Story = {
  args: {
    label: "Function",
    max: 4,
    defaultValue: 1,
    restrictToMarks: true,
    marks: ["Off", "Volts", "Amps", "Ohms", "Diode"].map((label, value) => ({ value, label })),
    notchesVisible: false,
    size: 150,
  },
};

/** With `valuePosition`, the readouts and the labels of a row line up. */
export const AlignedValues: Story = {
  render: () => (
    <div className="row">
      <Dial label="Mix" size={64} showValue valuePosition="below" defaultValue={8} />
      <Dial
        label="Time"
        size={64}
        showValue
        valuePosition="below"
        unit="s"
        max={2}
        step={0.005}
        defaultValue={0.375}
      />
      <Dial
        label="Tone"
        size={64}
        showValue
        valuePosition="below"
        unit="Hz"
        max={20_000}
        defaultValue={12_500}
      />
    </div>
  ),
};

/** `onGestureStart` and `onGestureEnd` come as a pair around any input, as an audio host needs. */
export const Gestures: Story = {
  render: function Render(args) {
    const [isTouched, setTouched] = useState(false);
    return (
      <div className="row">
        <Dial
          {...args}
          onGestureStart={() => setTouched(true)}
          onGestureEnd={() => setTouched(false)}
        />
        <Indicator label="Writing automation" value={isTouched} />
      </div>
    );
  },
};

export const SizesAndStates: Story = {
  render: () => (
    <div className="row">
      <Dial label="Tiny" size={32} defaultValue={25} />
      <Dial label="Small" size={56} defaultValue={50} />
      <Dial label="Default" defaultValue={75} />
      <Dial label="Read-only" defaultValue={60} showValue readOnly />
      <Dial label="Pending" defaultValue={60} showValue pending />
      <Dial label="Disabled" defaultValue={60} showValue disabled />
    </div>
  ),
};

function LampRing() {
  const dial = useDial({
    label: "Volume",
    max: 20,
    defaultValue: 12,
    size: 128,
    notchesVisible: true,
    notchTarget: 16,
  });
  return (
    <svg
      {...dial.controlProps}
      className="focusable"
      width={128}
      height={128}
      viewBox="-64 -64 128 128"
      style={{ touchAction: "none" }}
    >
      {dial.notches.map(({ angle }, index) => (
        <rect
          key={index}
          x={-4}
          y={-60}
          width={8}
          height={16}
          rx={2}
          transform={`rotate(${angle})`}
          fill={index <= dial.value ? "var(--knurl-success)" : "var(--knurl-track)"}
        />
      ))}
      <text y="0.35em" textAnchor="middle" fontSize={32} fontWeight={300} fill="var(--knurl-text)">
        {dial.text}
      </text>
    </svg>
  );
}

/** A ring of lamps, with all of the dial's behaviour, from `useDial` alone. */
export const FromTheBareHook: Story = { render: () => <LampRing /> };
