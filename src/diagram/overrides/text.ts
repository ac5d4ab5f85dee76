import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { createSvg } from "../../svg/dom/build.js";
import { lineStarts, textNodesIn } from "../../svg/dom/labels.js";
import { styleOf } from "../layout/measure.js";
import { fileStyle, styleStack, styleSwitch, textStack } from "./overrideStack.js";
import {
  drawnChildren,
  generated,
  isLabel,
  separateUses,
  type Property,
  type Target,
} from "./target.js";

const NO_DATA_TEXT = "–";
/** For a label that was drawn with one line, in sizes of its font. */
const LINE_HEIGHT = 1.2;

type TextWriter = (text: string | undefined) => void;

const fileNodesIn = (label: Element) =>
  textNodesIn(label).filter(({ parentElement }) => !parentElement || !generated.has(parentElement));

const hasWords = (node: Text) => textStack(node).fileValue().trim() !== "";

function labelsIn(element: Element, target: Target): Element[] {
  if (isLabel(element)) return [element];
  return drawnChildren(element, target.context.copies).flatMap((child) => labelsIn(child, target));
}

/** A part's first label, with the fallbacks that draw.io gives it for other programs. */
export function firstLabel(target: Target): Element[] {
  const labels = labelsIn(target.element, target);
  const first = labels.find((label) => fileNodesIn(label).some(hasWords)) ?? labels[0];
  const choice = first?.parentElement;
  if (choice?.localName === "switch") return labels.filter((one) => one.parentElement === choice);
  return first ? [first] : [];
}

function innermostOf(holder: Element): Element {
  const inner = holder.querySelector("tspan, textPath, div, span, p");
  return inner && !generated.has(inner) ? innermostOf(inner) : holder;
}

/** The first text node of each line. An empty label has one line, in its innermost element. */
function startsOf(label: Element): Text[] {
  const worded = fileNodesIn(label).filter(hasWords);
  return worded.length > 0 ? lineStarts(worded) : fileNodesIn(innermostOf(label)).slice(0, 1);
}

/** Writes one string at each of `starts`, and empties the label's other text nodes. */
function linesWriter(target: Target, label: Element, starts: Text[]) {
  const lineOf = new Map(starts.map((node, index) => [node, index]));
  const stacks = fileNodesIn(label).map(
    (node) => [textStack(node), lineOf.get(node) ?? -1] as const,
  );
  return (lines: string[] | undefined): void => {
    for (const [stack, line] of stacks) stack.set(target, lines && (lines[line] ?? ""));
  };
}

/** The first value of the nearest `x` or `y` attribute around a text node. */
const positionOf = (node: Text | undefined, name: "x" | "y") =>
  node?.parentElement
    ?.closest(`tspan[${name}], text`)
    ?.getAttribute(name)
    ?.trim()
    .split(/[\s,]/)[0];

/** Writes the lines beyond those that were drawn, as `tspan`s below the last one. */
function extraLinesWriter(starts: Text[]) {
  const [last, previous] = [starts.at(-1), starts.at(-2)];
  const spacing = Number(positionOf(last, "y")) - Number(positionOf(previous, "y"));
  const [step, unit] = spacing > 0 ? [spacing, ""] : [LINE_HEIGHT, "em"];
  let added: Element[] = [];
  return (lines: string[]): void => {
    for (const tspan of added) tspan.remove();
    if (!last?.parentElement) return;
    added = [];
    let skipped = 0;
    for (const line of lines) {
      skipped++;
      // An empty `tspan` does not move the next one down.
      if (line.trim() === "") continue;
      const position = { x: positionOf(last, "x") ?? "0", dy: `${step * skipped}${unit}` };
      const tspan = createSvg(last.parentElement, "tspan", position);
      tspan.textContent = line;
      generated.add(tspan);
      added.push(tspan);
      skipped = 0;
    }
    last.after(...added);
  };
}

function svgWriter(target: Target, label: Element): TextWriter {
  const starts = startsOf(label);
  const [write, writeExtra] = [linesWriter(target, label, starts), extraLinesWriter(starts)];
  const isOnPath = starts.at(-1)?.parentElement?.closest("textPath");
  return (text) => {
    const lines = isOnPath && text ? [text.replaceAll("\n", " ")] : text?.split(/\r?\n/);
    write(lines);
    writeExtra(lines?.slice(starts.length) ?? []);
  };
}

/** Mermaid cuts a label's box to fit its words, so other words must overflow evenly on both sides. */
function centerOverflow(target: Target, label: Element) {
  const frame = label.closest("foreignObject");
  const content = frame?.firstElementChild;
  if (!frame || !content || !/^(table|table-cell|inline-block)$/.test(styleOf(content).display)) {
    return [];
  }
  const centered = {
    display: "table",
    position: "relative",
    left: "50%",
    transform: "translateX(-50%)",
  };
  return [
    styleSwitch(target, frame, { overflow: "visible" }),
    styleSwitch(target, content, centered),
  ];
}

function htmlWriter(target: Target, label: Element): TextWriter {
  const starts = startsOf(label).slice(0, 1);
  const write = linesWriter(target, label, starts);
  const breaks = [...label.querySelectorAll("br")];
  const switches = [
    ...breaks.map((lineBreak) => styleSwitch(target, lineBreak, { display: "none" })),
    ...centerOverflow(target, label),
  ];
  const holder = starts[0]?.parentElement ?? label;
  const whiteSpace = styleStack(holder, "white-space");
  const keepsBreaks = /^(nowrap|pre)$/.test(fileStyle(holder, "white-space")) ? "pre" : "pre-line";
  return (text) => {
    write(text === undefined ? undefined : [text]);
    whiteSpace.set(target, text?.includes("\n") ? keepsBreaks : undefined);
    for (const turn of switches) turn(text !== undefined);
  };
}

export const text: Property = {
  inputs: ["text"],
  isActive: (values) => values.text !== undefined,
  layoutKey: (values) => String(values.text),
  arrange(target) {
    separateUses(target);
    for (const label of firstLabel(target)) {
      if (startsOf(label).length === 0) innermostOf(label).append("");
    }
  },
  prepare(target) {
    const writers = firstLabel(target).map((label) =>
      label.closest("text") ? svgWriter(target, label) : htmlWriter(target, label),
    );
    if (HAS_ENV && process.env.NODE_ENV !== "production" && writers.length === 0) {
      warnOnce(`"${target.name}" has no label for \`text\` to replace.`);
    }
    return (values) => {
      const words = Number.isNaN(values?.text) ? NO_DATA_TEXT : values?.text?.toString();
      for (const write of writers) write(words);
    };
  },
};
