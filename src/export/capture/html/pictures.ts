import type { SvgRect, SvgSize } from "../../../svg/types.js";
import type { Capture } from "../capture.js";
import { resolveLength, splitValue } from "./shapes.js";

/** Where `object-fit` and `object-position` put a picture in its box. */
function fitted(natural: SvgSize, box: SvgRect, style: CSSStyleDeclaration): SvgRect {
  const ratios = [box.width / natural.width, box.height / natural.height];
  const scales: Record<string, number> = {
    contain: Math.min(...ratios),
    cover: Math.max(...ratios),
    none: 1,
    "scale-down": Math.min(1, ...ratios),
  };
  const scale = scales[style.objectFit];
  if (!scale || !ratios.every(Number.isFinite)) return box;
  const [width, height] = [natural.width * scale, natural.height * scale];
  const [across = "", down = ""] = splitValue(style.objectPosition, " ");
  const x = box.x + resolveLength(across, box.width - width);
  return { x, y: box.y + resolveLength(down, box.height - height), width, height };
}

export function drawImage(
  image: HTMLImageElement,
  box: SvgRect,
  style: CSSStyleDeclaration,
  capture: Capture,
) {
  const { currentSrc: url, naturalWidth: width, naturalHeight: height } = image;
  if (!url) {
    if (image.src || image.alt) capture.warn("image", "An <img> with no picture yet was left out.");
    return "";
  }
  // An SVG image keeps its aspect ratio in a box of another shape, whereas a bitmap is stretched.
  const isSvg = /^data:image\/svg|\.svg([?#]|$)/i.test(url);
  const place = fitted({ width, height }, box, style);
  return capture.image("image", { ...place, preserveAspectRatio: isSvg ? undefined : "none" }, url);
}

/** Once WebGL has shown a frame, its canvas reads as clear, or as black if it has no alpha. */
function readsAsBlank(canvas: HTMLCanvasElement): boolean {
  const { width, height } = canvas;
  const copy = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  copy?.drawImage(canvas, 0, 0);
  const data = copy?.getImageData(0, 0, width, height).data;
  if (!data || data.some((channel, index) => channel > 0 && index % 4 !== 3)) return false;
  // `getContext` would give an unused canvas a context, so only one with pixels is asked for its
  // type.
  return data.every((channel) => channel === 0) || (data[3] === 255 && !canvas.getContext("2d"));
}

export function drawCanvas(
  canvas: HTMLCanvasElement,
  box: SvgRect,
  style: CSSStyleDeclaration,
  capture: Capture,
) {
  if (canvas.width === 0 || canvas.height === 0) return "";
  try {
    if (!readsAsBlank(canvas)) {
      const place = { ...fitted(canvas, box, style), preserveAspectRatio: "none" };
      return capture.image("image", place, canvas.toDataURL());
    }
    const hint = "If it is WebGL, give it `preserveDrawingBuffer`.";
    capture.warn("image", `A <canvas> that reads as blank was left out. ${hint}`);
  } catch (error) {
    capture.warn("image", `A <canvas> that cannot be read was left out. ${error}`);
  }
  return "";
}
