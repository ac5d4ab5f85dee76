// Finds the line breaks of a text node, by bisecting it until each piece has one rectangle.
import { characterEnds, shownText } from "../text.js";
import { showsThrough } from "./clips.js";
import { measure } from "./drawText.js";
import { locate } from "./frame.js";
import type { Clip, Space, TextRun } from "./types.js";

/** Offsets into a text node. */
type Span = [start: number, end: number];

const SPACE = /[ \t\n\r\f]+/g;
const SOFT_HYPHEN = "\u00ad";
/** Matches right-to-left scripts, and the control characters that change direction. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

function rangeOf(node: Text, [start, end]: Span): Range {
  const range = node.ownerDocument.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  return range;
}

const rectsIn = (node: Text, span: Span) =>
  [...rangeOf(node, span).getClientRects()].filter(({ width, height }) => width > 0 && height > 0);

/** The hyphen that breaks a word counts as a part of the letter after it, on the next line. */
function rectsOf(node: Text, span: Span): DOMRect[] {
  const rects = rectsIn(node, span);
  if (rects.length < 2) return rects;
  const [hyphen, letter] = rectsIn(node, [span[0], span[0] + 1]);
  return hyphen && letter && hyphen.top !== letter.top ? rects.slice(1) : rects;
}

function boundsOf(node: Text, span: Span): DOMRect {
  const [first = new DOMRect(), ...others] = rectsOf(node, span);
  let { left, top, right, bottom } = first;
  for (const rect of others) {
    [left, top] = [Math.min(left, rect.left), Math.min(top, rect.top)];
    [right, bottom] = [Math.max(right, rect.right), Math.max(bottom, rect.bottom)];
  }
  return new DOMRect(left, top, right - left, bottom - top);
}

function isOneRectangle(node: Text, span: Span): boolean {
  const rects = rectsOf(node, span);
  // Before an ellipsis, Chromium gives the part that shows as well as the whole.
  const [first] = rects;
  const isInFirst = ({ left, right, top, bottom }: DOMRect) =>
    first !== undefined &&
    Math.max(first.left - left, right - first.right, first.top - top, bottom - first.bottom) < 0.1;
  return rects.every(isInFirst);
}

/**
 * The visible pieces of a text. None contains a `gap`: a space whose width SVG would not reproduce.
 */
function piecesOf(node: Text, gap: RegExp | undefined, clips: readonly Clip[]): Span[] {
  const pieces: Span[] = [];
  let ends: Set<number> | undefined;
  const isWhole = (span: Span) =>
    !gap?.test(node.data.slice(...span).trim()) && isOneRectangle(node, span);

  /** A place between two characters near the middle, if there is one. */
  function middleOf([start, end]: Span): number | undefined {
    ends ??= new Set(characterEnds(node.data));
    const middle = Math.floor((start + end) / 2);
    for (let place = middle; place > start; place--) if (ends.has(place)) return place;
    for (let place = middle + 1; place < end; place++) if (ends.has(place)) return place;
    return undefined;
  }

  function search(span: Span): void {
    const bounds = boundsOf(node, span);
    if (bounds.width === 0 || bounds.height === 0 || !showsThrough(clips, bounds)) return;
    const middle = isWhole(span) ? undefined : middleOf(span);
    const last = pieces.at(-1);
    if (middle !== undefined) {
      search([span[0], middle]);
      search([middle, span[1]]);
    } else if (last && isWhole([last[0], span[1]])) last[1] = span[1];
    else pieces.push(span);
  }

  search([0, node.length]);
  return pieces;
}

/** Trims the spaces at both ends. With `keepsWide`, spaces that have a width are kept. */
function trim(node: Text, [start, end]: Span, keepsWide: boolean): Span {
  const text = node.data.slice(start, end);
  const first = Math.min(end, end - text.trimStart().length);
  const last = Math.max(first, start + text.trimEnd().length);
  const isKept = (space: Span) => keepsWide && boundsOf(node, space).width > 0;
  return [isKept([start, first]) ? start : first, isKept([last, end]) ? end : last];
}

function runsRightToLeft(node: Text, [start, end]: Span, style: CSSStyleDeclaration, space: Space) {
  if (style.direction === "ltr" && !RIGHT_TO_LEFT.test(node.data)) return false;
  const inverse = space.linear.inverse();
  const across = (at: number) => {
    const { x, y, width, height } = boundsOf(node, [at, at + 1]);
    return inverse.transformPoint({ x: x + width / 2, y: y + height / 2 }).x;
  };
  const advance = across(end - 1) - across(start);
  return advance === 0 ? style.direction === "rtl" : advance < 0;
}

/** The visible runs of a text node. `style` is its parent's. */
export function runsOf(
  node: Text,
  style: CSSStyleDeclaration,
  context: Space & Pick<TextRun, "decorations"> & { clips: readonly Clip[] },
): TextRun[] {
  const { decorations, clips } = context;
  const keepsSpaces = /^(pre(?!-line)|break-spaces)/.test(style.whiteSpace);
  const tab = keepsSpaces ? /\t/ : undefined;
  const gap = style.textAlign === "justify" ? /\s/ : tab;

  return piecesOf(node, gap, clips).flatMap((piece) => {
    // An underline continues under spaces.
    const span = trim(node, piece, decorations.length > 0);
    let text = node.data.slice(...span);
    if (!text) return [];
    text = keepsSpaces ? text.replaceAll("\n", "") : text.replace(SPACE, " ");
    if (text.endsWith(SOFT_HYPHEN) && span[1] < node.length) text = `${text.slice(0, -1)}-`;
    return {
      text: shownText(text, style),
      style,
      decorations,
      frame: locate(boundsOf(node, span), context, () => measure(style).height),
      isRightToLeft: runsRightToLeft(node, span, style, context),
    };
  });
}
