// The DOM does not expose where an ellipsis is, so the lines are truncated here as CSS would.
import { isSet } from "../capture.js";
import { boundsOf } from "../matrix.js";
import { charactersOf } from "../text.js";
import { measure } from "./drawText.js";
import { within } from "./frame.js";
import { contentEdge } from "./shapes.js";
import type { Frame, TextRun } from "./types.js";

const ELLIPSIS = "…";
/** An overflow below this many pixels is only rounding error. */
const OVERFLOW_TOLERANCE = 0.1;

/** A run, and how far its two ends are from the start of its line. */
interface Placed {
  run: TextRun;
  from: number;
  to: number;
  top: number;
  bottom: number;
}

/** Truncates a run to `maxWidth` pixels, and ends it with an ellipsis. */
function cut(run: TextRun, maxWidth: number, isRightToLeft: boolean): void {
  const characters = charactersOf(run.text);
  // Text that runs against the line's direction is truncated at its beginning.
  const losesEnd = run.isRightToLeft === isRightToLeft;
  let kept = "";
  for (const character of losesEnd ? characters : characters.reverse()) {
    const longer = losesEnd ? kept + character : character + kept;
    if (measure(run.style, longer).width > maxWidth + OVERFLOW_TOLERANCE) break;
    kept = longer;
  }
  run.text = losesEnd ? kept + ELLIPSIS : ELLIPSIS + kept;
  const { width } = measure(run.style, run.text);
  const x = isRightToLeft ? run.frame.width - width : 0;
  run.frame = within(run.frame, { x, width, height: run.frame.height });
}

function linesOf(runs: Placed[]): Placed[][] {
  const lines: Placed[][] = [];
  for (const placed of runs) {
    const line = lines.at(-1);
    const middle = (placed.top + placed.bottom) / 2;
    if (line?.some(({ top, bottom }) => middle > top && middle < bottom)) line.push(placed);
    else lines.push([placed]);
  }
  return lines;
}

/** Shortens the runs of a block's lines for `text-overflow` and `line-clamp`. */
export function ellipsize(
  runs: TextRun[],
  block: Element,
  style: CSSStyleDeclaration,
  frame: Frame,
) {
  const cutsWide =
    style.textOverflow === "ellipsis" && (style.overflowX !== "visible" || block.matches("input"));
  const isClamped = isSet(style, "-webkit-line-clamp") && block.scrollHeight > block.clientHeight;
  if (!cutsWide && !isClamped) return;

  const content = contentEdge(style, frame);
  const isRightToLeft = style.direction === "rtl";
  const overflows = block.scrollWidth > block.clientWidth;
  const toBlock = frame.toScreen.inverse();
  const lines = linesOf(
    runs.map((run) => {
      const { left, right, top, bottom } = boundsOf(
        run.frame,
        toBlock.multiply(run.frame.toScreen),
      );
      const from = isRightToLeft ? content.x + content.width - right : left - content.x;
      // WebKit measures only the part before its ellipsis.
      const width = overflows
        ? Math.max(right - left, measure(run.style, run.text).width)
        : right - left;
      return { run, from, to: from + width, top, bottom };
    }),
  );
  const isInside = ({ top, bottom }: Placed) => (top + bottom) / 2 < content.y + content.height;
  const lastClamped = isClamped && lines.findLast((line) => line.some(isInside));
  const limit = content.width - measure(style, ELLIPSIS).width;

  for (const line of lines) {
    const isWide = cutsWide && line.some(({ to }) => to > content.width + OVERFLOW_TOLERANCE);
    if (!isWide && line !== lastClamped) continue;
    line.sort((one, other) => one.from - other.from);
    const last = line.findLast(({ from }) => from < limit);
    for (const { run, from } of line) if (from >= limit) run.text = "";
    if (last) cut(last.run, limit - last.from, isRightToLeft);
  }
}
