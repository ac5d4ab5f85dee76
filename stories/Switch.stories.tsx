import type { Meta, StoryObj } from "@storybook/react-vite";
import { Field, Indicator, Switch, useSetpoint } from "knurl";
import { useState } from "react";

const meta = {
  title: "Components/Switch",
  component: Switch,
  args: { label: "Output", defaultChecked: true },
  argTypes: { checked: { control: false }, value: { control: false } },
} satisfies Meta<typeof Switch>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Playground: Story = {};

export const States: Story = {
  render: () => (
    <div className="row">
      <Switch label="Off" />
      <Switch label="On" defaultChecked />
      <Switch label="Pending" checked pending />
      <Switch label="Tripped" checked reading={false} />
      <Switch label="Read-only" checked readOnly />
      <Switch label="Disabled" disabled />
      <Field label="Interlock" error="Close the lid first" required>
        <Switch />
      </Field>
    </div>
  ),
};

function SlowRelay() {
  const [isClosed, setIsClosed] = useState(false);
  const relay = useSetpoint(isClosed, async (value) => {
    await new Promise((resolve) => setTimeout(resolve, 800));
    setIsClosed(value);
  });
  return (
    <div className="row">
      <Switch label="Relay" {...relay.controlProps} />
      <Indicator label="Contact" value={isClosed} onLabel="Closed" offLabel="Open" />
    </div>
  );
}

/** The switch moves at once, and is marked as pending until the relay has followed. */
export const WithASlowDevice: Story = { render: () => <SlowRelay /> };
