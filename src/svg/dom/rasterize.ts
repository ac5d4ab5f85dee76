import { SvgError } from "../errors.js";
import { SCHEME_VARIABLE, type Scheme } from "../reader/scheme.js";
import type { SvgSize } from "../types.js";
import { createSvg, forceSize, forceStyle } from "./build.js";
import { advance, cssAnimations } from "./cssTiming.js";
import type { Drawing } from "./drawing.js";
import { freezeSmil } from "./freeze.js";
import { withOffscreenLayout } from "./shadow.js";
import { PAUSED } from "./styles.js";

/** Safari's largest canvas is 4,096 by 4,096 pixels, or that area in another shape. */
const MAX_AREA = 4096 ** 2;
const MAX_SIDE = 16_384;

/** Whole pixels, and no more than every browser can hold. */
export function bitmapSize({ width, height }: SvgSize): SvgSize {
  const scale = Math.min(
    1,
    Math.sqrt(MAX_AREA / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  const pixels = (length: number) => Math.max(1, Math.round(length * scale));
  return { width: pixels(width), height: pixels(height) };
}

/** SMIL's clock starts only when the page has loaded, and cannot be set before. */
const pageLoaded = () =>
  new Promise((resolve) => {
    if (document.readyState === "complete") resolve(undefined);
    else addEventListener("load", resolve, { once: true });
  });

/** Turns a copy of a drawing into an image of `size` pixels that shows it at `time` milliseconds. */
export async function toImage(
  drawing: Drawing,
  svg: SVGSVGElement,
  size: SvgSize,
  { time, scheme }: { time: number; scheme: Scheme },
): Promise<HTMLImageElement> {
  svg.setAttribute("width", `${size.width}`);
  svg.setAttribute("height", `${size.height}`);
  forceSize(svg, `${size.width}px`, `${size.height}px`);
  forceStyle(svg, { [SCHEME_VARIABLE]: scheme });

  if (drawing.hasSmil) await pageLoaded();
  if (drawing.hasSmil || drawing.hasCssAnimation) {
    withOffscreenLayout(svg, drawing.styles, () => {
      if (drawing.hasSmil) freezeSmil(svg, time);
      if (drawing.hasCssAnimation) advance(cssAnimations(svg), time);
    });
    // This uses a separate document, because the page's Content Security Policy would object to style elements.
    drawing.template.ownerDocument.adoptNode(svg);
  }
  for (const { css, media = "all" } of [PAUSED, ...drawing.styles.sheetsFor(scheme)]) {
    svg.appendChild(createSvg(svg, "style", { media })).textContent = css;
  }

  // From a blob: URL, a drawing with a foreignObject would make the canvas unreadable.
  const markup = new XMLSerializer().serializeToString(svg);
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`;
  try {
    await image.decode();
  } catch (cause) {
    const advice = "A Content Security Policy must allow `img-src data:`.";
    throw new SvgError("render", `The browser refused to draw the image. ${advice}`, { cause });
  }
  return image;
}
