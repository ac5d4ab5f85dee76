import { styleOf } from "../capture.js";
import { screenMatrix, withoutShift } from "../matrix.js";
import { clipTo } from "./clips.js";
import { createCounters } from "./counters.js";
import { drawBackground } from "./decoration.js";
import { within } from "./frame.js";
import { drawLines, readBox, type HtmlContext } from "./readBox.js";
import { readContent, type PendingPseudo } from "./readContent.js";
import { rounded } from "./shapes.js";
import { paintBoxes } from "./stacking.js";
import { withPlaceholders } from "./placeholders.js";
import type { Box, Clip, Space } from "./types.js";

function rootContext(space: Space, clips: Clip[]): HtmlContext {
  return {
    ...space,
    clips,
    clipsByPosition: { absolute: clips, fixed: clips },
    isItem: false,
    isNearView: true,
    decorations: [],
    lines: [],
    pseudos: [],
    counters: createCounters(),
  };
}

function readPseudo({ host, name, box, context, hostBounds }: PendingPseudo, placeholder: Element) {
  // A new child can change which rules apply to its siblings, and so move things.
  const now = host.getBoundingClientRect();
  const isResized = Math.hypot(now.width - hostBounds.width, now.height - hostBounds.height) > 1;
  if (isResized && !/absolute|fixed/.test(styleOf(placeholder).position)) {
    context.capture.warn("content", `The ${name} of a <${host.localName}> may be out of place.`);
  }
  const fromScreen = context.fromScreen.translate(hostBounds.x - now.x, hostBounds.y - now.y);
  const own = { ...context, fromScreen, isNearView: false, lines: [] };
  box.children = readBox(placeholder, own);
  box.order = box.children[0]?.order;
  drawLines(own);
}

function paint(root: Box, context: HtmlContext): string {
  const { pseudos } = context;
  drawLines(context);
  withPlaceholders(pseudos, (placeholders) => {
    for (const [index, pseudo] of pseudos.entries()) {
      const placeholder = placeholders[index];
      if (placeholder) readPseudo(pseudo, placeholder);
    }
  });
  return paintBoxes(root, context.capture);
}

/** Converts an HTML element and its descendants to positioned SVG shapes and text. */
export function captureHtml(element: Element, space: Space): string {
  const context = rootContext(space, []);
  const children = readBox(element, context);
  // The element is the whole picture, so its background goes under children with a negative
  // z-index.
  const [own] = children;
  if (own && styleOf(element).display !== "contents") return paint(own, context);
  return paint({ flow: "block", children }, context);
}

/** The HTML in a `foreignObject`, in that element's own coordinates. */
export function captureForeign(
  element: SVGForeignObjectElement,
  shared: Pick<Space, "capture" | "drawings">,
): string {
  const toScreen = screenMatrix(element) ?? new DOMMatrix();
  const [x, y, width, height] = [element.x, element.y, element.width, element.height].map(
    (length) => length.animVal.value,
  );
  const userSpace = { width: 0, height: 0, toScreen, toFile: new DOMMatrix() };
  const frame = within(userSpace, { x, y, width, height });
  const style = styleOf(element);
  const clips = style.overflow === "visible" ? [] : [clipTo(rounded(frame), frame)];
  const space = { ...shared, linear: withoutShift(toScreen), fromScreen: toScreen.inverse() };
  const context = rootContext(space, clips);
  const isVisible = style.visibility === "visible";
  const markup = isVisible ? drawBackground(element, style, [frame], shared.capture) : "";
  const children = readContent(element, context, readBox);
  return paint({ flow: "block", background: { markup, clips }, children }, context);
}
