import type { Meta, StoryObj } from "@storybook/react-vite";
import { Indicator } from "knurl";

const meta = {
  title: "Components/Indicator",
  component: Indicator,
  args: { label: "Reference", value: true, onLabel: "Locked", offLabel: "Unlocked" },
  argTypes: {
    value: { control: "radio", options: [true, false, null] },
    color: { control: "color" },
  },
} satisfies Meta<typeof Indicator>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Playground: Story = {};

/** Each state has a shape of its own, so none depends on colour. */
export const States: Story = {
  render: () => (
    <div className="row">
      <Indicator label="On" value />
      <Indicator label="Off" value={false} />
      <Indicator label="No data" value={null} />
      <Indicator label="Was on" value stale />
      <Indicator label="Was off" value={false} stale />
    </div>
  ),
};

/** Lamps blink in step. Where motion is reduced, they have steady rays instead. */
export const Alarms: Story = {
  render: () => (
    <div className="row">
      <Indicator label="Ready" value color="var(--knurl-success)" />
      <Indicator label="Current limit" value blink color="var(--knurl-warning)" />
      <Indicator label="Overheated" value blink color="var(--knurl-danger)" />
    </div>
  ),
};
