import type { Meta, StoryObj } from "@storybook/react-vite";
import { Slider, useRangeControl } from "knurl";

const meta = {
  title: "Components/Slider",
  component: Slider,
  args: { label: "Level", defaultValue: 40, showValue: true },
  argTypes: { value: { control: false } },
  decorators: [
    (Story) => (
      <div className="stack">
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof Slider>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Playground: Story = {};

export const TicksAndMarks: Story = {
  args: {
    label: "Balance",
    min: -50,
    max: 50,
    origin: 0,
    defaultValue: 20,
    ticks: 20,
    marks: [{ value: -50, label: "Left" }, 0, { value: 50, label: "Right" }],
  },
};

/** An array gives a thumb for each number. They keep `minGap` apart, and the fill drags both. */
export const Range: Story = {
  args: {
    label: "Pass band",
    scale: "log",
    stepType: "travel",
    min: 20,
    max: 20_000,
    unit: "Hz",
    defaultValue: [200, 5000],
    ticks: "auto",
    minGap: 10,
    draggableRange: true,
    editable: true,
  },
};

/** It sticks at 0 dB, Shift drags finely, a double click resets, and Enter opens a field. */
export const Trim: Story = {
  args: {
    label: "Trim",
    min: -24,
    max: 24,
    step: 0.1,
    unit: "dB",
    origin: 0,
    defaultValue: 6,
    reading: 3,
    detents: [0],
    resetValue: 0,
    ticks: "auto",
  },
};

/** A fader whose bottom reads as silence. Press Enter and type `-inf`. A number out of range is refused. */
export const SpecialValue: Story = {
  args: {
    label: "Send",
    unit: "dB",
    min: -60,
    max: 6,
    defaultValue: -60,
    specialValueText: "-∞ dB",
    correction: "previous",
    editable: true,
  },
};

/** `restrictToMarks` makes a selector. */
export const Selector: Story = {
  args: {
    label: "Fan",
    max: 3,
    defaultValue: 1,
    restrictToMarks: true,
    marks: ["Off", "Low", "Medium", "High"].map((label, value) => ({ value, label })),
  },
};

export const Vertical: Story = {
  render: () => (
    <div className="row">
      {Object.entries({ Bass: 4, Middle: -3, Treble: 7 }).map(([label, gain]) => (
        <Slider
          key={label}
          label={label}
          orientation="vertical"
          min={-12}
          max={12}
          origin={0}
          defaultValue={gain}
          showValue
          ticks={8}
          marks={label === "Treble" ? [-12, 0, 12] : []}
        />
      ))}
    </div>
  ),
};

export const States: Story = {
  render: () => (
    <div className="stack">
      <Slider label="Without tracking" defaultValue={30} showValue tracking={false} />
      <Slider label="Pending" defaultValue={40} showValue pending />
      <Slider label="Read-only" defaultValue={50} showValue readOnly />
      <Slider label="Disabled" defaultValue={70} showValue disabled />
    </div>
  ),
};

function SignalBars() {
  const range = useRangeControl({ label: "Signal", min: 1, max: 8, defaultValue: 5 });
  return (
    <svg
      {...range.controlProps}
      onPointerDown={(event) => range.startDrag(event, ({ x }) => x)}
      className="focusable"
      width={188}
      height={64}
      style={{ touchAction: "none", direction: "ltr" }}
    >
      {[1, 2, 3, 4, 5, 6, 7, 8].map((bar) => (
        <rect
          key={bar}
          x={24 * (bar - 1)}
          y={64 - 8 * bar}
          width={20}
          height={8 * bar}
          rx={2}
          fill={bar <= range.value ? "var(--knurl-accent)" : "var(--knurl-track)"}
        />
      ))}
    </svg>
  );
}

/** Rising bars, with a slider's keys, wheel and drag, from `useRangeControl` alone. */
export const FromTheBareHook: Story = { render: () => <SignalBars /> };
