import type { Meta, StoryObj } from "@storybook/react-vite";
import { SpinBox, useSpinBox } from "knurl";

const meta = {
  title: "Components/SpinBox",
  component: SpinBox,
  args: { label: "Width", defaultValue: 960, max: 9999, suffix: " px", accelerated: true },
  argTypes: {
    value: { control: false },
    defaultValue: { control: "number" },
    allowEmpty: { control: "boolean" },
  },
} satisfies Meta<typeof SpinBox>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Type `1920/3`, hold a button, or drag the label. */
export const Playground: Story = {};

export const SpecialValue: Story = {
  args: {
    label: "Zoom",
    defaultValue: 0,
    max: 1000,
    step: 10,
    suffix: "%",
    specialValueText: "Automatic",
  },
};

export const Hexadecimal: Story = {
  args: { label: "Address", defaultValue: 0xc0de, max: 0xffff, base: 16, prefix: "0x", suffix: "" },
};

const MONTHS = Array.from({ length: 12 }, (_, month) =>
  new Date(2000, month).toLocaleString("en", { month: "long" }),
);
const monthsStarting = (text: string) =>
  MONTHS.filter((month) => month.toLowerCase().startsWith(text.toLowerCase()));

/** Letters that start no month are dropped, and "sep" is completed on Enter. */
export const MonthNames: Story = {
  args: {
    label: "Month",
    min: 1,
    max: 12,
    defaultValue: 9,
    suffix: "",
    wrapping: true,
    style: { width: 160 },
    textFromValue: (month) => MONTHS[month - 1] ?? "",
    valueFromText: (text) => MONTHS.indexOf(text) + 1,
    validate: (text) =>
      MONTHS.includes(text)
        ? "acceptable"
        : monthsStarting(text).length > 0
          ? "intermediate"
          : "invalid",
    fixup(text) {
      const [only, another] = monthsStarting(text);
      return only && !another ? only : text;
    },
  },
};

/** Each step doubles or halves the size. Type "48" or "48 x 48". */
export const IconSize: Story = {
  args: {
    label: "Icon size",
    min: 8,
    max: 512,
    defaultValue: 32,
    suffix: "",
    textFromValue: (side) => `${side} x ${side}`,
    valueFromText: (text) => Number(/^(\d+)(\s*x\s*\1)?$/.exec(text)?.[1]),
    stepBy: (side, steps) => side * 2 ** steps,
  },
};

export const States: Story = {
  render: () => (
    <div className="row">
      <SpinBox label="May be empty" allowEmpty placeholder="Any" max={999} />
      <SpinBox label="Read-only" defaultValue={12} readOnly />
      <SpinBox label="Disabled" defaultValue={12} disabled />
    </div>
  ),
};

function Quantity() {
  const box = useSpinBox({ min: 1, max: 20, defaultValue: 2 });
  const round = { width: 40, height: 40, padding: 0, borderRadius: 20, fontSize: 20 };
  return (
    <div {...box.rootProps} className="row" style={{ gap: 8 }}>
      <button {...box.decreaseProps} className="button" style={round}>
        −
      </button>
      <input
        {...box.inputProps}
        aria-label="Quantity"
        className="field"
        style={{ border: 0, background: "none", fontSize: 28, textAlign: "center" }}
      />
      <button {...box.increaseProps} className="button primary" style={round}>
        +
      </button>
      {box.errorProps && <span {...box.errorProps} />}
    </div>
  );
}

/** A shop's quantity picker, from `useSpinBox` alone. */
export const FromTheBareHook: Story = { render: () => <Quantity /> };
