import type { Meta, StoryObj } from "@storybook/react-vite";
import { CapacityMeter, Dial, DoubleSpinBox, Slider, Switch, ThemeProvider } from "knurl";

const meta = {
  title: "Components/ThemeProvider",
  component: ThemeProvider,
  args: { tokens: { accent: { light: "#0f766e", dark: "#5eead4" }, radius: "10px" } },
  render: (args) => (
    <ThemeProvider {...args}>
      <div className="panel stack">
        <div className="row">
          <Dial label="Gain" defaultValue={40} showValue />
          <DoubleSpinBox label="Offset" unit="V" defaultValue={1.25} />
          <Switch label="Output" defaultChecked />
        </div>
        <Slider label="Level" defaultValue={60} showValue />
        <CapacityMeter label="Load" value={45} max={100} showValue />
      </div>
    </ThemeProvider>
  ),
} satisfies Meta<typeof ThemeProvider>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Playground: Story = {};

/** These tokens size a slider's thumb and track, a meter's bar and a field, here for a touch screen. */
export const SizeTokens: Story = {
  args: {
    tokens: { thumbSize: "28px", trackSize: "8px", barSize: "16px", controlHeight: "2.75rem" },
  },
};

/** `defaults` gives props to every component of a kind. */
export const Defaults: Story = {
  args: { defaults: { Dial: { notchesVisible: true, size: 128 }, Slider: { ticks: "auto" } } },
};
