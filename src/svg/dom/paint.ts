import type { SvgRect, SvgRenderOptions } from "../types.js";
import type { Drawing } from "./drawing.js";
import { schemeOf } from "./pageScheme.js";
import { createPicture } from "./picture.js";
import { bitmapSize, toImage } from "./rasterize.js";

interface PaintOptions extends SvgRenderOptions {
  viewBox: SvgRect | undefined;
  /** Fills the bounds, where the picture would otherwise be centred in them. */
  stretch: boolean;
  /** In milliseconds. */
  time: number;
}

function centerIn(bounds: SvgRect, shape: SvgRect): SvgRect {
  const scale = Math.min(bounds.width / shape.width, bounds.height / shape.height);
  const [width, height] = [shape.width * scale, shape.height * scale];
  const x = bounds.x + (bounds.width - width) / 2;
  return { x, y: bounds.y + (bounds.height - height) / 2, width, height };
}

export async function paint(
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
  drawing: Drawing,
  { elementId, bounds, viewBox, stretch, time }: PaintOptions,
): Promise<void> {
  const { svg, frame } = createPicture(drawing, elementId);
  frame(viewBox);
  svg.setAttribute("preserveAspectRatio", "none");

  const transform = context.getTransform();
  const [scaleX, scaleY] = [
    Math.hypot(transform.a, transform.b),
    Math.hypot(transform.c, transform.d),
  ];
  const { width, height } = context.canvas;
  const area = bounds ?? { x: 0, y: 0, width: width / scaleX, height: height / scaleY };
  const target = stretch ? area : centerIn(area, svg.viewBox.baseVal);
  const pixels = { width: target.width * scaleX, height: target.height * scaleY };
  if (!(pixels.width > 0 && pixels.height > 0)) return;

  const isInPage = "isConnected" in context.canvas && context.canvas.isConnected;
  const scheme =
    drawing.followsScheme && isInPage ? schemeOf(context.canvas as HTMLCanvasElement) : "light";
  const image = await toImage(drawing, svg, bitmapSize(pixels), { time, scheme });
  // The caller may have changed the context while the image was being decoded.
  context.save();
  context.setTransform(transform);
  context.drawImage(image, target.x, target.y, target.width, target.height);
  context.restore();
}
