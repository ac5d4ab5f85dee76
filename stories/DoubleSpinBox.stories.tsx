import type { Meta, StoryObj } from "@storybook/react-vite";
import { DoubleSpinBox } from "knurl";

const meta = {
  title: "Components/DoubleSpinBox",
  component: DoubleSpinBox,
  tags: ["autodocs"],
  parameters: {
    docs: {
      description: {
        component:
          "A field for a number with decimals or a unit. It shares its [manual page](./?path=/docs/components-spinbox--docs) with SpinBox.",
      },
    },
  },
  args: { label: "Voltage", defaultValue: 3.3, min: -24, max: 24, step: 0.1, suffix: " V" },
  argTypes: {
    value: { control: false },
    defaultValue: { control: "number" },
    allowEmpty: { control: "boolean" },
  },
} satisfies Meta<typeof DoubleSpinBox>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Type `1,5`, `−5` or `2^3`. Then try `1.2.3`. */
export const Playground: Story = {};

/** The step follows the size of the value. */
export const AdaptiveStep: Story = {
  args: {
    label: "Resistance",
    stepType: "adaptive",
    decimals: 3,
    min: 0,
    max: 1e6,
    defaultValue: 0.041,
    suffix: " Ω",
  },
};

export const Formats: Story = {
  render: () => (
    <div className="row">
      <DoubleSpinBox
        label="Currency"
        max={1e5}
        defaultValue={1234.5}
        useGrouping
        formatOptions={{ style: "currency", currency: "EUR" }}
      />
      <DoubleSpinBox
        label="Percent"
        max={1}
        step={0.01}
        defaultValue={0.25}
        formatOptions={{ style: "percent" }}
      />
      <DoubleSpinBox
        label="Unit"
        decimals={1}
        max={300}
        defaultValue={88}
        formatOptions={{ style: "unit", unit: "kilometer-per-hour" }}
      />
    </div>
  ),
};

/** Type `1.234` into each. French has no rule for it, and so refuses it. */
export const Locales: Story = {
  render: () => (
    <div className="row" style={{ alignItems: "start" }}>
      {["en-US", "de-DE", "fr-FR", "en-IN", "ar-EG"].map((locale) => (
        <DoubleSpinBox
          key={locale}
          label={locale}
          locale={locale}
          max={1e7}
          defaultValue={1234567.89}
          useGrouping
        />
      ))}
    </div>
  ),
};

/** Type `4u7`, `10 nF` or `2*33p`. The value stays in farads. */
export const Unit: Story = {
  args: {
    label: "Capacitance",
    unit: "F",
    max: 1,
    defaultValue: 4.7e-6,
    step: 1e-7,
    suffix: undefined,
  },
};

/** Put the caret after any digit, and step it with Up, Down or the wheel. */
export const DigitStepping: Story = {
  args: {
    label: "Frequency",
    unit: "Hz",
    max: 2e7,
    defaultValue: 12_500,
    stepType: "digit",
    suffix: undefined,
  },
};

/** `fixedPrefix` and `fixedDecimals` hold every digit in place, down to one hertz. */
export const FixedDigits: Story = {
  args: {
    label: "Carrier",
    unit: "Hz",
    min: 0,
    max: 6e9,
    defaultValue: 2.4e9,
    fixedPrefix: "M",
    fixedDecimals: 6,
    stepType: "digit",
    correction: "previous",
    step: undefined,
    suffix: undefined,
  },
};
