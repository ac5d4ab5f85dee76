import { vi } from "vitest";
import { photograph, show } from "../svg/pixels.js";
import { svg } from "../svg/samples.js";

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

/** A box with a label, in the shape that draw.io saves: the label's frame covers the drawing. */
export const cell = (name, x, words) => `<g data-cell-id="${name}">
  <g><rect x="${x}" y="30" width="40" height="40" fill="#fff" style="fill: white" stroke="#000"/></g>
  <g><switch><foreignObject width="100%" height="100%" pointer-events="none">
    <div ${XHTML} style="display: flex; justify-content: center; width: 40px; margin: 44px 0 0 ${x}px">
      <div style="font-size: 8px; pointer-events: all">${words}</div></div></foreignObject>
    <text x="${x}" y="50">${words.replace(/<.*?>/g, "")}</text></switch></g></g>`;

/** A node in the shape that Mermaid saves: the label's frame is cut to fit its words. */
export const node = (name) => `<g id="${name}" transform="translate(44 40)">
  <foreignObject width="12" height="20"><div ${XHTML}
    style="display: table-cell; white-space: nowrap; text-align: center"><span><p style="margin: 0">A</p></span>
  </div></foreignObject></g>`;

/** Shows a drawing of 100 by 100 units, by default at 100 pixels. */
export async function showDiagram(body, props = {}, options = {}) {
  const view = await show({ src: svg(body), ...props }, options);
  const part = (selector) => view.shadow().querySelector(selector);
  /** A point of the picture's box, in its own pixels. */
  function at(x, y) {
    const { left, top, width } = view.root.getBoundingClientRect();
    const scale = width / view.root.offsetWidth;
    return { x: left + x * scale, y: top + y * scale };
  }
  /** An element's rectangle, in the same pixels. */
  function rectOf(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const corner = view.root.getBoundingClientRect();
    const scale = corner.width / view.root.offsetWidth;
    return [x - corner.x, y - corner.y, width, height].map(
      (value) => Math.round(value / scale) + 0,
    );
  }
  return { ...view, part, at, rectOf };
}

export const LINE = 'fill="none" stroke="black"';
export const LIME = "rgb(0, 255, 0)";
export const BLACK = "rgb(0, 0, 0)";

export const styleOf = (element) => getComputedStyle(element);
export const quiet = () => vi.spyOn(console, "warn").mockImplementation(() => {});

/** The colours that the screen shows at some points of an element. */
export async function colorsAt(root, ...points) {
  const colorAt = await photograph(root);
  return points.map(([x, y]) => colorAt(x, y));
}
