import type { Decorator, Meta, StoryObj } from "@storybook/react-vite";
import plant from "../assets/plant.svg?url&no-inline";
import { MixingPlant as Plant } from "../examples/mixing-plant/MixingPlant.js";
import { Brands } from "./Brands.js";
import { SignalGenerator as Generator } from "./SignalGenerator.js";

export default {
  title: "Showcase",
  tags: ["autodocs"],
  parameters: { frameHeight: 760 },
} satisfies Meta;

const withIntroduction: Decorator = (Story) => (
  <>
    <p className="story-intro" dir="ltr">
      <strong>Knurl</strong> is a React kit for instrument panels and live diagrams.{" "}
      <a href="./?path=/docs/getting-started--docs" target="_top">
        Getting started
      </a>
      {" · "}
      <a href="./?path=/docs/showcase--docs" target="_top">
        Code
      </a>
    </p>
    <Story />
  </>
);

export const MixingPlant: StoryObj = {
  name: "Mixing plant",
  decorators: [withIntroduction],
  render: () => <Plant src={plant} />,
};

export const SignalGenerator: StoryObj = { name: "Signal generator", render: () => <Generator /> };

export const BrandThemes: StoryObj = { name: "Brand themes", render: () => <Brands /> };
