import type { Meta, StoryObj } from "@storybook/react-vite";
import { Slider, SvgImage, useTheme } from "knurl";
import { useState } from "react";

export default { title: "Components/Live diagrams" } satisfies Meta;

// Or the URL of a file from Inkscape, draw.io or Figma.
const drawing = `<svg viewBox="0 0 240 140" fill="none" stroke="currentColor" stroke-width="2">
  <path id="pipe" d="M56 100H130" stroke-dasharray="6 6"/>
  <g id="pump" fill="transparent">
    <circle cx="34" cy="100" r="22"/>
    <path id="impeller" d="M34 86v28M20 100h28"/>
  </g>
  <rect id="tank" x="130" y="10" width="100" height="120" rx="10" fill="#3b82f666"/>
  <text id="volume" x="180" y="76" text-anchor="middle" fill="currentColor" stroke="none">0 L</text>
</svg>`;

/** Press the pump, and move the slider. Each key of `elements` names a part of the drawing. */
export const PumpAndTank: StoryObj = {
  render: function Render() {
    const { formatNumber } = useTheme();
    const [isOn, setOn] = useState(true);
    const [litres, setLitres] = useState(600);
    return (
      <div style={{ display: "grid", gap: 16, maxWidth: 320 }}>
        <SvgImage
          src={drawing}
          alt="A pump that fills a tank"
          width="100%"
          elements={{
            pump: { label: "Pump", pressed: isOn, onClick: () => setOn(!isOn) },
            impeller: { spin: isOn ? 1 : 0 },
            pipe: { flow: isOn ? 30 : 0 },
            tank: { fillLevel: litres / 1000 },
            volume: { label: "Volume", text: `${formatNumber(litres)} L` },
          }}
        />
        <Slider
          label="Fill"
          unit="L"
          max={1000}
          step={10}
          value={litres}
          onValueChange={setLitres}
        />
      </div>
    );
  },
};
