import type { Meta, StoryObj } from "@storybook/react-vite";
import { CapacityMeter, Dial, Slider } from "knurl";
import { useState } from "react";

export default { title: "Examples/Disc burner", tags: ["!autodocs"] } satisfies Meta;

function Burner() {
  const [megabytes, setMegabytes] = useState(725);
  const data = { min: 1, max: 750, value: megabytes, onValueChange: setMegabytes };
  return (
    <div className="panel stack" style={{ maxWidth: 640 }}>
      <div className="row">
        <Dial {...data} label="Data" showValue />
        <Slider
          {...data}
          label="Data to write"
          showValue
          format={(size) => `${size} MB`}
          style={{ flex: "1 1 160px" }}
        />
      </div>
      <CapacityMeter
        label="700 MB disc"
        value={megabytes}
        max={750}
        capacity={700}
        color="#f3e28c"
      />
    </div>
  );
}

export const DiscBurner: StoryObj = { name: "Disc burner", render: () => <Burner /> };
