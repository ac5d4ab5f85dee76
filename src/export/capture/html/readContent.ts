// Reads what lies inside a box: its text, its elements and its pseudo-elements.
import { childNodesOf, styleOf } from "../capture.js";
import { boundsOf } from "../matrix.js";
import { hasContent } from "./counters.js";
import { hasDecoration } from "./decoration.js";
import { generatedText } from "./generatedText.js";
import type { HtmlContext } from "./readBox.js";
import type { Pseudo } from "./placeholders.js";
import { runsOf } from "./textRuns.js";
import type { Box } from "./types.js";
import { hasUndrawnPaint, isVertical, warnOfText } from "./unsupported.js";

/** A pseudo-element that has its position in the paint order, but has not been measured yet. */
export interface PendingPseudo extends Pseudo {
  box: Box;
  context: HtmlContext;
  hostBounds: DOMRect;
}

function parseText(node: Text, parent: Element, context: HtmlContext): Box[] {
  const style = styleOf(parent);
  if (style.visibility !== "visible" || parent.matches("details:not([open])")) return [];
  const runs = runsOf(node, style, context);
  if (runs.length > 0) warnOfText(context.capture, parent, style);
  if (isVertical(style)) return [];
  return runs.map((run) => {
    const content = { markup: "", clips: context.clips };
    context.lines.push({ run, content });
    if (context.clips.length === 0) context.extents?.push(boundsOf(run.frame, run.frame.toScreen));
    return { flow: "inline", content, children: [] };
  });
}

export function showsPseudo(host: Element, name: Pseudo["name"]): boolean {
  const style = styleOf(host, name);
  if (!hasContent(style) || style.visibility !== "visible" || style.opacity === "0") return false;
  return style.content !== '""' || hasDecoration(style) || hasUndrawnPaint(style);
}

function reservePseudo(host: Element, name: Pseudo["name"], context: HtmlContext): Box[] {
  if (!context.isNearView || !showsPseudo(host, name)) return [];
  const box: Box = { flow: "inline", children: [] };
  const text = generatedText(host, name, context);
  context.pseudos.push({
    host,
    name,
    text,
    box,
    context,
    hostBounds: host.getBoundingClientRect(),
  });
  return [box];
}

export function readContent(
  element: Element,
  context: HtmlContext,
  readElement: (child: Element, context: HtmlContext) => Box[],
): Box[] {
  if (element.shadowRoot) context.capture.shadowRoots.push(element.shadowRoot);
  const readNode = (node: Node) => {
    if (node.nodeType === Node.ELEMENT_NODE) return readElement(node as Element, context);
    return node.nodeType === Node.TEXT_NODE ? parseText(node as Text, element, context) : [];
  };
  return [
    ...reservePseudo(element, "::before", context),
    ...childNodesOf(element).flatMap(readNode),
    ...reservePseudo(element, "::after", context),
  ];
}
