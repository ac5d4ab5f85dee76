import type { Meta, StoryObj } from "@storybook/react-vite";
import { Brands } from "./Brands.js";
import { SignalGenerator as Generator } from "./SignalGenerator.js";

export default {
  title: "Showcase",
  tags: ["!autodocs"],
  parameters: { options: { showPanel: false } },
} satisfies Meta;

export const SignalGenerator: StoryObj = { name: "Signal generator", render: () => <Generator /> };

export const BrandThemes: StoryObj = { name: "Brand themes", render: () => <Brands /> };
