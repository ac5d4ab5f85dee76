import { parentElementOf, styleOf } from "./capture.js";
import { plainColor, scratchCanvas } from "./color.js";

/** The colour that the browser paints under a page, which depends on the page's colour scheme. */
function canvasColor({ documentElement }: Document): string {
  const probe = documentElement.appendChild(documentElement.ownerDocument.createElement("div"));
  probe.style.cssText = "display: none; background-color: Canvas !important";
  const color = styleOf(probe).backgroundColor;
  probe.remove();
  return color;
}

/** The opaque colour behind an element: its ancestors' background colours, blended in paint order. */
export function pageBackground(element: Element): string {
  const colors: string[] = [];
  for (let parent = parentElementOf(element); parent; parent = parentElementOf(parent)) {
    const { display, backgroundColor } = styleOf(parent);
    if (display !== "contents") colors.unshift(backgroundColor);
  }
  const canvas = scratchCanvas();
  for (const color of [canvasColor(element.ownerDocument), ...colors]) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
  return plainColor(`rgb(${red}, ${green}, ${blue})`).color;
}
