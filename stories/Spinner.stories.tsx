import type { Meta, StoryObj } from "@storybook/react-vite";
import { Spinner, useSpinnerClock, useTheme, type SpinnerClockOptions } from "knurl";
import { useEffect, useRef, useState } from "react";

export default {
  title: "Components/Spinner",
  component: Spinner,
  args: {
    size: 48,
    lineWidth: 3,
    animationType: "bounce",
    direction: "clockwise",
    speed: 1,
    playing: true,
  },
  argTypes: {
    speed: { control: { type: "range", min: 0.1, max: 4, step: 0.1 } },
    value: { control: { type: "range", min: 0, max: 100 } },
  },
} satisfies Meta<typeof Spinner>;

type Story = StoryObj<typeof Spinner>;

export const Playground: Story = {};

export const Variants: Story = {
  render: (args) => (
    <div className="row">
      <Spinner {...args} size={16} lineWidth={1.5} />
      <Spinner {...args} size={24} lineWidth={2} />
      <Spinner {...args} animationType="smooth" />
      <Spinner {...args} direction="counterclockwise" lineColor="var(--knurl-success)" />
      <Spinner {...args} background="var(--knurl-accent)" lineColor="var(--knurl-on-accent)" />
    </div>
  ),
};

/** `parts` adds a track and squares the ends, and CSS sizes it to the text. */
export const Restyled: Story = {
  args: { size: 16, lineWidth: 2, parts: { track: {}, arc: { strokeLinecap: "butt" } } },
  render: (args) => (
    <p style={{ fontSize: "1.5rem" }}>
      <Spinner {...args} style={{ width: "1em" }} /> Connecting
    </p>
  ),
};

/** With a `value`, the ring fills instead of turning. */
export const Determinate: Story = { args: { value: 65, label: "Uploading" } };

/** The button blocks the main thread for two seconds. The spinner goes on turning and swinging. */
export const BusyPage: Story = {
  render: function Render(args) {
    const { formatNumber } = useTheme();
    const [runs, setRuns] = useState(0);
    function block() {
      const end = performance.now() + 2000;
      while (performance.now() < end);
      setRuns(runs + 1);
    }
    return (
      <div className="row">
        <Spinner {...args} />
        <button className="button" onClick={block}>
          Block for two seconds
        </button>
        <p className="caption" role="status">
          Times blocked: {formatNumber(runs)}
        </p>
      </div>
    );
  },
};

function Radar(options: SpinnerClockOptions) {
  const { subscribe } = useSpinnerClock(options);
  const beam = useRef<SVGCircleElement>(null);
  useEffect(
    () =>
      subscribe(({ angle, span }) => {
        beam.current?.setAttribute("transform", `rotate(${angle - 90})`);
        beam.current?.setAttribute("stroke-dasharray", `${span} 360`);
      }),
    [subscribe],
  );
  return (
    <svg viewBox="-50 -50 100 100" width={96} fill="none" role="img" aria-label="Scanning">
      <circle ref={beam} r={24} pathLength={360} stroke="var(--knurl-accent)" strokeWidth={48} />
      <circle r={48} stroke="var(--knurl-border)" />
    </svg>
  );
}

/** `useSpinnerClock` gives each frame's angle and span, with no React render. */
export const CustomDrawing: Story = { render: () => <Radar animationType="bounce" /> };
