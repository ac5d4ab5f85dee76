import type { Meta, StoryObj } from "@storybook/react-vite";
import { SvgImage } from "knurl";
import mixer from "./assets/mixer.svg?url&no-inline";
import plant from "./assets/plant.svg?url&no-inline";
import waveforms from "./assets/waveforms.svg?url&no-inline";

const meta = {
  title: "Components/SvgImage",
  component: SvgImage,
  args: { src: mixer, alt: "A mixing tank with a valve and a pump", style: { maxWidth: "100%" } },
  argTypes: {
    src: { control: "text" },
    width: { control: "number" },
    height: { control: "number" },
    viewBox: { control: "text" },
    fallback: { control: "text" },
    elements: { control: false },
    onElementClick: { action: "elementClick" },
  },
} satisfies Meta<typeof SvgImage>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The file paints with `currentColor` and the theme's variables, so it follows the mode. */
export const Default: Story = {};

export const Fit: Story = {
  args: { width: 120, height: 160, playing: false },
  render: (args) => (
    <div className="row">
      {(["contain", "cover", "fill"] as const).map((fit) => (
        <figure key={fit} className="panel" style={{ margin: 0 }}>
          <SvgImage {...args} fit={fit} />
          <figcaption className="caption">{fit}</figcaption>
        </figure>
      ))}
    </div>
  ),
};

/** One request and one parse serve every icon. */
export const SpriteSheet: Story = {
  args: { src: waveforms, alt: "", width: 48, height: 48 },
  render: (args) => (
    <div className="row panel" style={{ width: "fit-content" }}>
      {["sine", "square", "triangle", "sawtooth", "pulse", "noise"].map((id) => (
        <figure key={id} style={{ margin: 0, width: 56, textAlign: "center" }}>
          <SvgImage {...args} elementId={id} style={{ color: "var(--knurl-accent)" }} />
          <figcaption className="caption">{id}</figcaption>
        </figure>
      ))}
    </div>
  ),
};

const READINGS = {
  alarm: { hidden: true },
  "pump-state": { text: "On" },
  volume: { label: "Volume", text: "600 L" },
  outflow: { label: "Outflow", text: "18.6 L/s" },
};

/** The file has no animation of its own. Everything that moves comes from `elements`. */
export const LiveDiagram: Story = {
  args: {
    src: plant,
    alt: "Mixing plant",
    elements: {
      ...READINGS,
      tank: { fillLevel: 0.6 },
      inlet: { flow: 45 },
      outlet: { flow: 18.6 },
      impeller: { spin: 1 },
      mixer: { fill: "var(--knurl-warning)", blink: true },
    },
  },
};

/** `NaN` means no data, as for the tank. A `stale` part, as at the outlet, keeps its last value. */
export const MissingData: Story = {
  args: {
    src: plant,
    alt: "Mixing plant",
    elements: {
      ...READINGS,
      tank: { fillLevel: NaN },
      volume: { label: "Volume", text: NaN },
      outlet: { flow: 0, stale: true },
      outflow: { ...READINGS.outflow, stale: true },
    },
  },
};

export const Fallback: Story = {
  args: {
    src: "<svg><g></svg>",
    fallback: "The diagram could not be loaded.",
    className: "panel",
    width: 280,
    height: 120,
  },
};
