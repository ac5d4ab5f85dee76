import type { Meta, StoryObj } from "@storybook/react-vite";
import { CapacityMeter, Dial, Slider, useTheme } from "knurl";
import { useState } from "react";

export default { title: "Examples/Disc burner" } satisfies Meta;

function Burner() {
  const [megabytes, setMegabytes] = useState(725);
  const { formatNumber } = useTheme();
  const inMegabytes = (size: number) => `${formatNumber(size)} MB`;
  const data = { min: 1, max: 750, value: megabytes, onValueChange: setMegabytes };
  return (
    <div className="panel stack" style={{ maxWidth: 640 }}>
      <div className="row">
        <Dial {...data} label="Data" showValue />
        <Slider
          {...data}
          label="Data to write"
          showValue
          format={inMegabytes}
          style={{ flex: "1 1 160px" }}
        />
      </div>
      <CapacityMeter
        label={`Disc of ${inMegabytes(700)}`}
        value={megabytes}
        max={750}
        capacity={700}
        color="#f3e28c"
      />
    </div>
  );
}

export const DiscBurner: StoryObj = { name: "Disc burner", render: () => <Burner /> };
