import { Slider } from "knurl";
import { useState } from "react";

export function Filter() {
  const [band, setBand] = useState<[number, number]>([200, 5000]);
  return (
    <>
      <Slider label="Level" defaultValue={40} ticks showValue />
      <Slider
        label="Band"
        scale="log"
        stepType="travel"
        min={20}
        max={20_000}
        value={band}
        onValueChange={setBand}
      />
    </>
  );
}
