import type { Meta, StoryObj } from "@storybook/react-vite";
import { SvgImage, useTheme } from "knurl";
import { Heart } from "../assets/Heart.js";
import heart from "../assets/heart.svg?url&no-inline";

const SCALES = [1, 2.5, 4];

interface VectorImageProps {
  /** The heart's size at 1x, and the size that the raster is drawn at, in pixels. */
  size: number;
}

function VectorImage({ size }: VectorImageProps) {
  const { formatNumber } = useTheme();
  const style = { maxWidth: "100%", verticalAlign: "middle" };
  const image = { src: heart, alt: "Heart", style };
  const sourceSize = { width: size, height: size };
  const cell = { padding: "8px 0", textAlign: "center" } as const;

  return (
    <div className="panel" style={{ maxWidth: 480 }}>
      <table style={{ width: "100%", tableLayout: "fixed", borderSpacing: 0 }}>
        <thead>
          <tr className="caption">
            <td style={{ width: 32 }} />
            <th scope="col">Raster</th>
            <th scope="col">Vector</th>
            <th scope="col">Compiled</th>
          </tr>
        </thead>
        <tbody>
          {SCALES.map((scale) => (
            <tr key={scale}>
              <th scope="row" className="caption">
                {formatNumber(scale)}×
              </th>
              <td style={cell}>
                <SvgImage {...image} width={size * scale} mode="raster" sourceSize={sourceSize} />
              </td>
              <td style={cell}>
                <SvgImage {...image} width={size * scale} />
              </td>
              <td style={cell}>
                <Heart title="Heart" width={size * scale} style={style} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const meta = {
  title: "Examples/Vector image",
  component: VectorImage,
  args: { size: 24 },
  argTypes: { size: { control: { type: "range", min: 8, max: 32 } } },
} satisfies Meta<typeof VectorImage>;

export default meta;

/** The raster is drawn once, at 1x, so it blurs as it grows. The other two stay sharp. */
export const Default: StoryObj<typeof meta> = { name: "Vector image" };
