// The order in which CSS paints boxes (CSS 2, appendix E).
import { attributeMarkup, group } from "../../xml.js";
import type { Capture } from "../capture.js";
import type { Box, Clip, PaintItem } from "./types.js";

/** Paint items in order. They are nested, so that joining two lists copies nothing. */
type PaintItems = PaintItem | undefined | PaintItems[];

const childrenOf = ({ children }: Box) =>
  [...children].sort((one, other) => (one.order ?? 0) - (other.order ?? 0));

/** The children that are painted in normal flow order. */
function paintFlow(root: Box): PaintItems {
  const blocks: PaintItems[] = [];
  const floats: PaintItems[] = [];
  const inlines: PaintItems[] = [root.content];
  const outlines: PaintItems[] = [];
  function visit(box: Box) {
    if (box.level !== undefined) return;
    if (box.flow === "float") floats.push(paintWhole(box));
    else if (box.flow === "atomic") inlines.push(paintWhole(box));
    else {
      (box.flow === "block" ? blocks : inlines).push(box.background);
      inlines.push(box.content);
      childrenOf(box).forEach(visit);
      outlines.push(box.outline);
    }
  }
  childrenOf(root).forEach(visit);
  return [blocks, floats, inlines, outlines];
}

const paintWhole = (box: Box): PaintItems => [box.background, paintFlow(box), box.outline];

/** The descendants that a stacking context sorts by z-index. */
function positionedIn(box: Box, found: Box[] = []): Box[] {
  for (const child of childrenOf(box)) {
    if (child.level !== undefined && !child.isInTopLayer) found.push(child);
    if (!child.isContext) positionedIn(child, found);
  }
  return found;
}

function topLayerOf(box: Box, found: Box[] = []): Box[] {
  for (const child of box.children) {
    if (child.isInTopLayer) found.push(child);
    topLayerOf(child, found);
  }
  return found;
}

/** Consecutive items under the same clip share one group. */
function write(marks: PaintItems, capture: Capture): string {
  const open: Clip[] = [];
  let markup = "";
  function add(mark: PaintItems) {
    if (Array.isArray(mark)) return mark.forEach(add);
    if (!mark?.markup) return;
    while (open.some((clip, depth) => clip !== mark.clips[depth])) {
      open.pop();
      markup += "</g>";
    }
    for (const clip of mark.clips.slice(open.length)) {
      open.push(clip);
      markup += `<g${attributeMarkup({ "clip-path": capture.define("clipPath", {}, clip.shape) })}>`;
    }
    markup += mark.markup;
  }
  add(marks);
  return markup + "</g>".repeat(open.length);
}

function paintContext(root: Box, capture: Capture): PaintItems {
  const levelOf = (box: Box) => box.level ?? 0;
  const positioned = positionedIn(root).sort((one, other) => levelOf(one) - levelOf(other));
  const paint = (box: Box) => (box.isContext ? paintContext(box, capture) : paintWhole(box));
  const marks = [
    root.background,
    positioned.filter((box) => levelOf(box) < 0).map(paint),
    paintFlow(root),
    root.outline,
    positioned.filter((box) => levelOf(box) >= 0).map(paint),
  ];
  if (!root.effects) return marks;
  return { markup: group(root.effects, write(marks, capture)), clips: [] };
}

/** The markup of a box and its descendants, from back to front. */
export function paintBoxes(root: Box, capture: Capture): string {
  const layers = [root, ...topLayerOf(root)].map((box) => paintContext(box, capture));
  return write(layers, capture);
}
