import type { Meta, StoryObj } from "@storybook/react-vite";
import mixer from "../assets/mixer.svg?url&no-inline";
import { SvgViewer } from "./svg-viewer/SvgViewer.js";

const meta = {
  title: "Examples/SVG viewer",
  component: SvgViewer,
  args: { src: mixer, tiny: false, smilAnimation: true, cssAnimation: true },
} satisfies Meta<typeof SvgViewer>;

export default meta;

export const Default: StoryObj<typeof meta> = { name: "SVG viewer" };
