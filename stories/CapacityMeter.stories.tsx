import type { Meta, StoryObj } from "@storybook/react-vite";
import { CapacityMeter, useCapacityMeter } from "knurl";

const meta = {
  title: "Components/CapacityMeter",
  component: CapacityMeter,
  args: { label: "Disc", value: 480, max: 750, capacity: 700, showValue: true },
  argTypes: {
    value: { control: { type: "range", min: 0, max: 750 } },
  },
  decorators: [
    (Story) => (
      <div className="stack">
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof CapacityMeter>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Playground: Story = {};

/** Overflow is striped as well as coloured, and is spoken as "over capacity". */
export const OverCapacity: Story = { args: { value: 740, capacity: 600 } };

export const Zones: Story = {
  args: {
    label: "Temperature",
    value: 88,
    max: 100,
    capacity: 95,
    color: "var(--knurl-success)",
    zones: [{ from: 70, color: "var(--knurl-warning)", label: "hot" }],
    unit: "°C",
  },
};

export const NoTicks: Story = { args: { ticks: 0, value: 725 } };

export const RoundScale: Story = {
  args: {
    label: "Level",
    value: -9,
    min: -60,
    max: 6,
    capacity: 0,
    unit: "dB",
    ticks: "auto",
    target: -18,
  },
};

export const Marks: Story = {
  args: {
    label: "Fuel",
    value: 35,
    max: 100,
    capacity: undefined,
    unit: "%",
    marks: [
      { value: 0, label: "Empty" },
      { value: 50, label: "Half" },
      { value: 100, label: "Full" },
    ],
  },
};

export const VerticalAndDoubtful: Story = {
  render: () => {
    const tank = {
      orientation: "vertical",
      ticks: "auto",
      unit: "L",
      max: 800,
      showValue: true,
    } as const;
    return (
      <div className="row">
        <CapacityMeter {...tank} label="Fresh" value={520} stale={false} />
        <CapacityMeter {...tank} label="Stale" value={520} stale />
        <CapacityMeter {...tank} label="No data" value={null} stale={false} />
      </div>
    );
  },
};

function Battery({ charge }: { charge: number }) {
  const meter = useCapacityMeter({ label: "Battery", value: charge, max: 750, ticks: 0 });
  return (
    <svg {...meter.rootProps} width={104} height={48}>
      <path d="M99 18v12" stroke="var(--knurl-border)" strokeWidth={4} strokeLinecap="round" />
      <rect
        x={1}
        y={1}
        width={92}
        height={46}
        rx={10}
        fill="none"
        stroke="var(--knurl-border)"
        strokeWidth={2}
      />
      <rect
        x={6}
        y={6}
        width={82 * meter.fraction}
        height={36}
        rx={6}
        fill="var(--knurl-success)"
      />
    </svg>
  );
}

/** A battery, from `useCapacityMeter` alone. */
export const FromTheBareHook: Story = { render: () => <Battery charge={480} /> };
