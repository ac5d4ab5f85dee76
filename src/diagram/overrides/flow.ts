import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { createLoop, type Phases } from "../motion/loop.js";
import { fileStyle, styleStack } from "./overrideStack.js";
import {
  contentOf,
  hasFill,
  hasStroke,
  LAYERS,
  separateUses,
  type Painted,
  type Property,
  type Target,
  type Writer,
} from "./target.js";

/** Even on a hairline, a dash is at least this fraction of the drawing's size. */
const MIN_DASH = 1 / 120;

/** The static cue: dashes that get shorter in the direction of the flow, in lengths of one dash. */
const TAPERED = [2, 1, 0.4];

function fileDashes(element: Element): number[] | undefined {
  const value = fileStyle(element, "stroke-dasharray");
  const dashes = value.includes("%") ? [] : value.split(",").map(parseFloat);
  if (!dashes.some((dash) => dash > 0)) return undefined;
  // A list of odd length repeats, with its dashes and gaps swapped.
  return dashes.length % 2 ? [...dashes, ...dashes] : dashes;
}

/** `animated` is the line itself, or the `use` that all of `lines` inherit their offset from. */
function linesWriter(target: Target, animated: Element, lines: Element[], phases: Phases): Writer {
  const [first = animated] = lines;
  const { viewBox } = target.context.picture.drawing;
  const ownDashes = fileDashes(first);
  const fileWidth = parseFloat(fileStyle(first, "stroke-width")) || 1;
  const hasCaps = /round|square/.test(fileStyle(first, "stroke-linecap"));
  const owner = { ...target, layer: LAYERS.specific };
  const animatedOwner = { ...owner, isAnimated: true };
  const loop = createLoop(animated, "strokeDashoffset", phases);

  function dashesFor(speed: number, width: number, isReduced: boolean): number[] | undefined {
    const dash = Math.max(2 * width, MIN_DASH * Math.max(viewBox.width, viewBox.height));
    // Caps reach into the gaps.
    const caps = hasCaps ? width : 0;
    if (!isReduced) return ownDashes ?? [dash, dash + caps];
    if (speed === 0) return ownDashes;
    const lengths = speed > 0 ? TAPERED : [...TAPERED].reverse();
    return lengths.flatMap((length, index) => [length * dash, dash * (index < 2 ? 0.5 : 2) + caps]);
  }

  return (values) => {
    const { flow = 0, strokeWidth = fileWidth, playback } = values ?? {};
    const dashes = values && dashesFor(flow, strokeWidth, playback === "reduced");
    for (const line of lines) {
      styleStack(line, "stroke-dasharray").set(owner, dashes?.join(" "));
      styleStack(line, "stroke-dashoffset").set(animatedOwner, values && "inherit");
    }
    if (!dashes) return loop.cancel();
    const period = dashes.reduce((sum, length) => sum + length);
    loop.run("0px", `${-period}px`, playback === "running" ? flow / period : 0);
  };
}

export const flow: Property = {
  inputs: ["flow", "strokeWidth", "playback"],
  isActive: ({ flow }) => flow !== undefined && !Number.isNaN(flow),
  arrange: separateUses,
  prepare(target, _, phases) {
    const stroked = contentOf(target).shapes.filter(hasStroke);
    // Filled shapes beside a line are its arrowheads and valves.
    const unfilled = stroked.filter((shape) => !hasFill(shape));
    const lines: Painted[] = unfilled.length > 0 ? unfilled : stroked;
    if (HAS_ENV && process.env.NODE_ENV !== "production" && lines.length === 0) {
      warnOnce(`"${target.name}" has no line for \`flow\` to move along.`);
    }
    // A `use` does not show the animations of its target, so the `use` is animated instead.
    const groups = new Map<Element, Element[]>();
    for (const { element, use = element } of lines) {
      if (!groups.has(use)) groups.set(use, []);
      groups.get(use)?.push(element);
    }
    const writers = [...groups].map(([animated, own]) =>
      linesWriter(target, animated, own, phases),
    );
    return (values) => writers.forEach((write) => write(values));
  },
};
