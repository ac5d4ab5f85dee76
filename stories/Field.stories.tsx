import type { Meta, StoryObj } from "@storybook/react-vite";
import { Dial, DoubleSpinBox, Field, Slider } from "knurl";
import { useState } from "react";

const meta = {
  title: "Components/Field",
  component: Field,
  args: {
    label: "Load resistance",
    description: "Type 4k7, or 2*50. Try abc too.",
    required: true,
  },
  argTypes: {
    label: { control: "text" },
    description: { control: "text" },
    error: { control: "text" },
    children: { control: false },
  },
  render: (args) => (
    <div className="stack">
      <Field {...args}>
        <DoubleSpinBox unit="Ω" max={1e7} defaultValue={4700} step={100} />
      </Field>
    </div>
  ),
} satisfies Meta<typeof Field>;
export default meta;

type Story = StoryObj<typeof meta>;

/** A spin box's own refusal shows where `error` does. */
export const Playground: Story = {};

function Limits() {
  const [gain, setGain] = useState(90);
  const [isExplained, setExplained] = useState(false);
  const help = (
    <button
      className="button"
      aria-expanded={isExplained}
      onClick={() => setExplained(!isExplained)}
    >
      Help
    </button>
  );
  return (
    <div className="stack">
      <Field label="Gain" error={gain > 80 && "At this gain, the output clips."}>
        <Dial value={gain} onValueChange={setGain} showValue />
      </Field>
      <Field
        label={<>Window {help}</>}
        description={isExplained && "Readings outside it raise an alarm."}
      >
        <Slider defaultValue={[20, 80]} showValue />
      </Field>
    </div>
  );
}

/** Any control can be invalid, and a label can hold a button. */
export const ErrorAndHelp: Story = { render: () => <Limits /> };
