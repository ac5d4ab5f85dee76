import type { Meta, StoryObj } from "@storybook/react-vite";
import { useAnimationFrame, useMotionValue, useReducedMotion } from "framer-motion";
import { CapacityMeter, Dial, Slider, Switch, useTheme } from "knurl";
import { useState } from "react";
import { CHANNELS, faderLaw, signalAt } from "./mixing-desk/desk.js";
import "./mixing-desk/mixing-desk.css";

export default { title: "Examples/Mixing desk" } satisfies Meta;

const LEVEL = { min: -60, max: 10, unit: "dB", scale: faderLaw, orientation: "vertical" } as const;
const MARKS = [10, 0, -10, -20, -40];
const ZONES = [
  { from: -9, color: "var(--knurl-warning)", label: "loud" },
  { from: 0, color: "var(--knurl-danger)", label: "clipping" },
];

function Strip({ name, index, isPlaying }: { name: string; index: number; isPlaying: boolean }) {
  const { formatNumber } = useTheme();
  const pan = (value: number) =>
    value === 0 ? "Centre" : `${value < 0 ? "Left" : "Right"} ${formatNumber(Math.abs(value))}`;
  const fader = useMotionValue(2 - ((index * 5) % 16));
  const level = useMotionValue(signalAt(index, 0) + fader.get());
  useAnimationFrame((time) => {
    if (isPlaying) level.set(signalAt(index, time) + fader.get());
  });
  return (
    <section className="desk-strip" aria-label={name}>
      <Dial
        label="Pan"
        aria-label={`${name} pan`}
        showValue
        valuePosition="below"
        size={44}
        min={-50}
        max={50}
        origin={0}
        defaultValue={((index * 23) % 61) - 30}
        resetValue={0}
        detents={[0]}
        dragMode="vertical"
        format={pan}
      />
      <CapacityMeter
        {...LEVEL}
        aria-label={`${name} level`}
        value={level}
        ticks={0}
        zones={ZONES}
        color="var(--knurl-success)"
        peakHold={1500}
        parts={{ zone: null }}
      />
      <Slider
        {...LEVEL}
        label={name}
        value={fader}
        step={0.5}
        pageStep={3}
        marks={MARKS.map((value) => ({ value, label: formatNumber(value) }))}
        specialValueText="-∞ dB"
        detents={[0]}
        resetValue={0}
        showValue
        editable
      />
    </section>
  );
}

function Desk() {
  const [isPlaying, setPlaying] = useState(!useReducedMotion());
  return (
    <div className="panel desk">
      <header className="row">
        <h1>Mixing desk</h1>
        <Switch label="Play" checked={isPlaying} onCheckedChange={setPlaying} />
      </header>
      {CHANNELS.map((name, index) => (
        <Strip key={name} {...{ name, index, isPlaying }} />
      ))}
    </div>
  );
}

/** Faders stick at 0 dB, and a double click returns there. The meters move with no parent rendering. */
export const MixingDesk: StoryObj = { name: "Mixing desk", render: () => <Desk /> };
