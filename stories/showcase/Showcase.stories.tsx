import type { Meta, StoryObj } from "@storybook/react-vite";
import plant from "../assets/plant.svg?url&no-inline";
import { MixingPlant as Plant } from "../examples/mixing-plant/MixingPlant.js";
import { Brands } from "./Brands.js";
import { SignalGenerator as Generator } from "./SignalGenerator.js";

export default {
  title: "Showcase",
  tags: ["!autodocs"],
  parameters: { options: { showPanel: false } },
} satisfies Meta;

export const MixingPlant: StoryObj = { name: "Mixing plant", render: () => <Plant src={plant} /> };

export const SignalGenerator: StoryObj = { name: "Signal generator", render: () => <Generator /> };

export const BrandThemes: StoryObj = { name: "Brand themes", render: () => <Brands /> };
