import type { Meta, StoryObj } from "@storybook/react-vite";
import { useMotionValue } from "framer-motion";
import { Dial, Slider, SpinBox } from "knurl";

export default { title: "Examples/Linked controls" } satisfies Meta;

function Linked() {
  // One MotionValue joins all three, and this component never renders again.
  const level = { value: useMotionValue(42), max: 100 };
  return (
    <div className="panel row" style={{ maxWidth: 640 }}>
      <Dial {...level} label="Dial" notchesVisible notchTarget={5} />
      <Slider {...level} label="Slider" ticks style={{ flex: "1 1 160px" }} />
      <SpinBox {...level} label="Spin box" />
    </div>
  );
}

export const LinkedControls: StoryObj = { name: "Linked controls", render: () => <Linked /> };
