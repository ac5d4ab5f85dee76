import { Dial, SvgAnchor, SvgImage } from "knurl";
import { useState } from "react";

export function Plant({ level, celsius }: { level: number; celsius: number }) {
  const [running, setRunning] = useState(false);
  const toggle = () => setRunning(!running);
  return (
    <SvgImage
      src="/plant.svg"
      alt="Mixing plant"
      width="100%"
      zoomable
      elements={{
        pump: {
          fill: running ? "green" : "gray",
          label: "Pump",
          pressed: running,
          onClick: toggle,
        },
        water: { level },
        temperature: { label: "Temperature", text: `${celsius.toFixed(1)} °C` },
      }}
    >
      <SvgAnchor to="valve">
        <Dial aria-label="Valve" size={56} />
      </SvgAnchor>
    </SvgImage>
  );
}
