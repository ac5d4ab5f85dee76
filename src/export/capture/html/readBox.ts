// Reads the boxes that CSS has laid out, each with its markup, in the order of the document.
import { isSet, styleOf } from "../capture.js";
import { boundsOf, linearTransform, screenMatrix } from "../matrix.js";
import { clipTo, overflowEdge, ownEdges, showsThrough } from "./clips.js";
import { isListItem, type Counters } from "./counters.js";
import { drawBackground, drawOutline, hasDecoration } from "./decoration.js";
import { drawRun } from "./drawText.js";
import { ellipsize } from "./ellipsis.js";
import { locate, snap } from "./frame.js";
import { drawMarker } from "./markers.js";
import { containsFixed, placementOf } from "./placement.js";
import { readContent, showsPseudo, type PendingPseudo } from "./readContent.js";
import { drawReplaced, isDrawing, isReplaced } from "./replaced.js";
import { reachOf, readShadows } from "./shadows.js";
import type { Box, Clip, Frame, PaintItem, Placement, Space, TextRun } from "./types.js";
import { warnOfBox, warnUnsupported } from "./unsupported.js";

/** What a box inherits from its ancestors. */
export interface HtmlContext extends Space, Pick<TextRun, "decorations"> {
  clips: readonly Clip[];
  /** A positioned box is not clipped by the ancestors between it and its containing block. */
  clipsByPosition: Record<string, readonly Clip[]>;
  /** Whether the parent is a flex or grid container. */
  isItem: boolean;
  /**
   * Whether the parent is close enough to the visible area that its pseudo-elements may be visible.
   */
  isNearView: boolean;
  /** The text of the enclosing block, which is drawn once the whole block has been read. */
  lines: { run: TextRun; content: PaintItem }[];
  pseudos: PendingPseudo[];
  counters: Counters;
}

/** How far outside its element, in pixels, a pseudo-element is expected to reach. */
const PSEUDO_REACH = 200;

/** The clips that apply to the box itself. */
const clipsAround = (style: CSSStyleDeclaration, placement: Placement, outer: HtmlContext) =>
  placement.isInTopLayer ? [] : (outer.clipsByPosition[style.position] ?? outer.clips);

function linearOf(
  element: Element,
  style: CSSStyleDeclaration,
  placement: Placement,
  outer: Space,
) {
  const around = placement.isInTopLayer ? new DOMMatrix() : outer.linear;
  const takesTransform = style.display !== "inline" || isReplaced(element);
  return takesTransform ? around.multiply(linearTransform(style)) : around;
}

/** Whether a box's own paint can show. A shadow or a drawing may reach beyond the box. */
function isInView(
  element: Element,
  style: CSSStyleDeclaration,
  bounds: DOMRect,
  clips: readonly Clip[],
) {
  if (showsThrough(clips, bounds, Math.max(0, ...readShadows(style).map(reachOf)))) return true;
  const matrix = isDrawing(element) && style.overflow === "visible" && screenMatrix(element);
  return matrix
    ? showsThrough(clips, boundsOf((element as SVGSVGElement).getBBox(), matrix))
    : false;
}

function effectsOf({ opacity, mixBlendMode }: CSSStyleDeclaration): Box["effects"] {
  if (opacity === "1" && mixBlendMode === "normal") return undefined;
  const style = mixBlendMode === "normal" ? undefined : `mix-blend-mode:${mixBlendMode}`;
  return { opacity: opacity === "1" ? undefined : opacity, style };
}

/** Text decorations propagate to in-flow text, but not to floats or absolutely positioned boxes. */
function decorationsIn(style: CSSStyleDeclaration, outer: HtmlContext) {
  const isApart =
    /^inline-/.test(style.display) ||
    style.float !== "none" ||
    /absolute|fixed/.test(style.position);
  const inherited = isApart ? [] : outer.decorations;
  return isSet(style, "text-decoration-line") ? [...inherited, style] : inherited;
}

/** The context for a box's content. `own` are the clips that apply to all of its descendants. */
function contextInside(
  element: Element,
  frame: Frame,
  own: Clip[],
  outer: HtmlContext,
): HtmlContext {
  const style = styleOf(element);
  const edge = overflowEdge(element, style, frame);
  const clips = edge ? [...outer.clips, clipTo(edge, frame)] : outer.clips;
  const clipsFor = (position: string) => [...(outer.clipsByPosition[position] ?? []), ...own];
  const holdsAll = containsFixed(style);
  return {
    ...outer,
    clips,
    clipsByPosition: {
      absolute: holdsAll || style.position !== "static" ? clips : clipsFor("absolute"),
      fixed: holdsAll ? clips : clipsFor("fixed"),
    },
    isItem: /flex|grid/.test(style.display),
    decorations: decorationsIn(style, outer),
    lines: style.display === "inline" ? outer.lines : [],
  };
}

export function drawLines({ lines, capture }: HtmlContext): void {
  for (const { run, content } of lines.splice(0)) content.markup = drawRun(run, capture);
}

function readChildren(element: Element, frame: Frame, context: HtmlContext): Box[] {
  const style = styleOf(element);
  if (style.contentVisibility === "hidden") return [];
  const children = readContent(element, context, readBox);
  if (style.display !== "inline") {
    const runs = context.lines.map(({ run }) => run);
    ellipsize(runs, element, style, frame);
    drawLines(context);
  }
  return children;
}

function readReplaced(element: Element, frame: Frame, context: HtmlContext): Box[] {
  if (element.localName === "input") {
    const pseudos = (["::before", "::after"] as const).filter((name) => showsPseudo(element, name));
    for (const name of pseudos) warnUnsupported(context.capture, element, name);
  }
  if (isDrawing(element) && context.clips.length === 0 && styleOf(element).overflow === "visible") {
    for (const text of element.querySelectorAll("text")) {
      context.extents?.push(text.getBoundingClientRect());
    }
  }
  return drawReplaced(element, styleOf(element), frame, context).map(({ markup, clips }) => ({
    flow: "inline",
    content: { markup, clips: [...context.clips, ...clips] },
    children: [],
  }));
}

/** The boxes of an element: none if it is hidden, and its children's with `display: contents`. */
export function readBox(element: Element, outer: HtmlContext): Box[] {
  const { capture } = outer;
  const style = styleOf(element);
  if (style.display === "contents") return readContent(element, outer, readBox);
  // Not drawn: `display: none`, or in a closed `details`.
  const isAbsent = style.display === "none" || element.checkVisibility?.() === false;
  if (isAbsent || style.opacity === "0") return [];
  const bounds = element.getBoundingClientRect();
  const isForScreenReaders =
    style.overflow !== "visible" && Math.max(bounds.width, bounds.height) <= 1;
  if (isForScreenReaders && style.position !== "static") return [];

  const placement = placementOf(element, style, outer.isItem);
  const space = { ...outer, linear: linearOf(element, style, placement, outer) };
  const lineCount = () => (style.display === "inline" ? element.getClientRects().length : 1);
  const guessHeight = () =>
    ((element as HTMLElement).offsetHeight ?? element.clientHeight) / lineCount();
  const frameOf = (rect: DOMRect) => snap(locate(rect, space, guessHeight));
  const frame = frameOf(bounds);
  const own = ownEdges(style, frame).map((edge) => clipTo(edge, frame));
  const clips = [...clipsAround(style, placement, outer), ...own];
  const isVisible = style.visibility === "visible";
  const shows = isVisible && isInView(element, style, bounds, clips);
  const isNearView = showsThrough(clips, bounds, PSEUDO_REACH);
  const context = { ...space, clips, isNearView };
  const box: Box = { ...placement, effects: effectsOf(style), children: [] };

  if (shows) {
    if (clips.length === own.length) outer.extents?.push(own[0]?.bounds ?? bounds);
    warnOfBox(capture, element, style);
  }
  if (shows && hasDecoration(style)) {
    const frames = Array.from(element.getClientRects(), frameOf);
    box.background = { markup: drawBackground(element, style, frames, capture), clips };
    box.outline = { markup: drawOutline(style, frames, capture), clips };
  }
  if (isReplaced(element)) {
    // A drawing that is fitted to a rounded size would change its scale.
    const { width, height } = isDrawing(element) ? locate(bounds, space, guessHeight) : frame;
    if (shows) box.children = readReplaced(element, { ...frame, width, height }, context);
    return [box];
  }
  const inside = contextInside(element, frame, own, context);
  if (shows && isListItem(style)) {
    box.content = { markup: drawMarker(element, frame, inside), clips: inside.clips };
  }
  box.children = readChildren(element, frame, inside);
  return [box];
}
