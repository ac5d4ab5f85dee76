import type { Meta, StoryObj } from "@storybook/react-vite";
import { generateSvg, saveFile, svgToPng } from "knurl/export";
import { useState, type ReactNode } from "react";
import { BACKGROUNDS, Scene, SHAPES, type SceneProps } from "./Scene.js";

const NAMES = { house: "House", car: "Car", sky: "Night sky", trees: "Trees", road: "Road" };

const Field = ({ label, children }: { label: string; children: ReactNode }) => (
  <label className="stack" style={{ gap: 4 }}>
    <span className="caption">{label}</span>
    {children}
  </label>
);

function SvgGenerator(initial: SceneProps) {
  const [choices, setChoices] = useState(initial);
  const [status, setStatus] = useState("");
  const scene = <Scene {...choices} />;

  const bind = (name: keyof SceneProps) => ({
    className: "field",
    value: choices[name],
    onChange: ({ target }: { target: { value: string } }) => {
      setChoices({ ...choices, [name]: target.value });
      setStatus("");
    },
  });
  const options = (values: readonly (keyof typeof NAMES)[]) =>
    values.map((value) => (
      <option key={value} value={value}>
        {NAMES[value]}
      </option>
    ));

  async function save(format: "svg" | "png") {
    try {
      const svg = await generateSvg(scene, {
        title: NAMES[choices.shape],
        description: "Drawn by the SVG generator example.",
      });
      const data = format === "svg" ? svg : await svgToPng(svg, { scale: 4 });
      const isSaved = await saveFile(data, { suggestedName: `${choices.shape}.${format}` });
      setStatus(isSaved ? "Saved." : "Not saved.");
    } catch (error) {
      setStatus(`Not saved. ${String(error)}`);
    }
  }

  return (
    <div className="panel stack" style={{ gap: 16 }}>
      <div className="row">
        {scene}
        <div className="stack" style={{ gap: 12, flex: "1 1 160px" }}>
          <Field label="Shape">
            <select {...bind("shape")}>{options(SHAPES)}</select>
          </Field>
          <Field label="Background">
            <select {...bind("background")}>{options(BACKGROUNDS)}</select>
          </Field>
          <Field label="Colour">
            <input type="color" {...bind("color")} style={{ width: 64, padding: 2 }} />
          </Field>
        </div>
      </div>
      <div className="row" style={{ gap: 8 }}>
        <button className="button primary" onClick={() => save("svg")}>
          Save As SVG
        </button>
        <button className="button" onClick={() => save("png")}>
          Save As PNG
        </button>
        <p className="caption" role="status">
          {status}
        </p>
      </div>
    </div>
  );
}

export default {
  title: "Examples/SVG generator",
  args: { shape: "house", background: "sky", color: "#f97316" },
  argTypes: {
    shape: { control: "inline-radio", options: SHAPES },
    background: { control: "inline-radio", options: BACKGROUNDS },
    color: { control: "color" },
  },
} satisfies Meta<SceneProps>;

/** One React component draws both the preview and the file. */
export const Generator: StoryObj<SceneProps> = {
  name: "SVG generator",
  render: (args) => <SvgGenerator {...args} />,
  // The args are only the first choices, so new ones mount it again.
  decorators: [(Story, { args }) => <Story key={JSON.stringify(args)} />],
};
