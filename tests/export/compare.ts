import { exportSvg } from "knurl/export";
import { onTestFinished } from "vitest";
import { page } from "vitest/browser";
import { countDifferences } from "../../scripts/conformance/differences.js";

const BOX = "position:relative;width:240px;height:120px;font:16px 'DejaVu Sans',Arial,sans-serif";

/** Puts markup in a white box. Its opacity keeps text from being smoothed with colour. */
export function show(html) {
  const stage = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => stage.remove());
  stage.style.cssText = "position:fixed;top:0;left:0;will-change:opacity;opacity:0.999";
  stage.innerHTML = `<div style="${BOX};display:flow-root;background:#fff;color:#000">${html}</div>`;
  return stage.firstChild;
}

export async function capture(element) {
  const warnings = [];
  const svg = await exportSvg(element, { onWarning: ({ message }) => warnings.push(message) });
  const file = new DOMParser().parseFromString(svg, "image/svg+xml");
  const texts = Array.from(file.querySelectorAll("text"), (text) => text.textContent);
  return { svg, file, texts, warnings };
}

async function pixelsOf(src, { width, height }) {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const canvas = new OffscreenCanvas(width, height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  return canvas.getImageData(0, 0, width, height);
}

/**
 * Counts the pixels that differ between an element on the screen and a file, allowing a slight
 * shift.
 */
export async function differingPixels(element, svg) {
  const size = element.getBoundingClientRect();
  const photo = await page.screenshot({ element, save: false, caret: "hide" });
  const shown = await pixelsOf(`data:image/png;base64,${photo}`, size);
  const written = await pixelsOf(`data:image/svg+xml,${encodeURIComponent(svg)}`, size);
  return countDifferences(shown, written).unexplained;
}
